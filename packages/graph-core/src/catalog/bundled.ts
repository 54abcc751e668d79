import type { Json } from "../json/json.ts";
import saved from "./bundled-catalog.json" with { type: "json" };
import type { Catalog } from "./catalog.ts";
import { readCatalog } from "./read-catalog.ts";

const BUNDLED = readCatalog(saved as unknown as Json);

/** The signatures of ComfyUI 0.33.0's own nodes and of ComfyUI-GGUF. Shared, so never change it. */
export function bundledCatalog(): Catalog {
  return BUNDLED;
}
