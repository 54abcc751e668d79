import type { Role } from "@gesso/api";
import type { ReactNode } from "react";
import { useMe } from "./use-me.ts";

/** What is offered only from a role up. */
export function Only({ least, children }: { least: Role; children: ReactNode }) {
  return useMe().can(least) ? children : null;
}
