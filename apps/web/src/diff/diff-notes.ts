import { createContext, type ReactNode } from "react";
import type { Era } from "./comparison.ts";
import type { NodeSite } from "./node-key.ts";

/** What a page adds to a visual diff's nodes, and to the rows of its list. */
export const DiffNotes = createContext<((era: Era, site: NodeSite, on: "node" | "row") => ReactNode) | undefined>(
  undefined,
);
