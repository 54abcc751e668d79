import type { Json } from "../json/json.ts";
import saved from "./bundled-catalog.json" with { type: "json" };
import type { Catalog } from "./catalog.ts";
import { readCatalogLazily } from "./read-catalog-lazily.ts";

// The command's build leaves each class as JSON text, which costs next to nothing until it is parsed.
const BUNDLED = readCatalogLazily(saved as unknown as Json, (entry) =>
  typeof entry === "string" ? JSON.parse(entry) : entry,
);

/** The signatures of ComfyUI 0.33.0's own nodes, ComfyUI-GGUF's and ComfyDeploy's. Shared, so never change it. */
export function bundledCatalog(): Catalog {
  return BUNDLED;
}
