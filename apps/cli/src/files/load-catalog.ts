import type { Catalog } from "@gesso/graph-core";
import { decodeText, parseJson, readCatalogLazily, WorkflowError } from "@gesso/graph-core";
import { CliError } from "../cli-error.ts";
import { readInput } from "./read-input.ts";

/** The options that every file command has. */
export interface FileOptions {
  catalog?: string;
  json?: boolean;
}

/** The catalog that `--catalog` names, or the bundled one. */
export async function loadCatalog(place: string | undefined): Promise<Catalog> {
  if (place === undefined) return (await import("@gesso/graph-core/bundled")).bundledCatalog();
  if (/^https?:\/\/|^[\w.-]+:\d+(\/|$)/i.test(place)) {
    const backend = (await import("@gesso/comfy")).createComfyBackend({
      url: place.replace(/(\/api)?\/object_info\/?$/, ""),
    });
    const catalog = await backend.catalog().finally(() => backend.close());
    if (catalog) return catalog;
    throw new CliError("bad_catalog", `${place} does not list its nodes. Name a saved catalog instead.`);
  }
  try {
    return readCatalogLazily(parseJson(decodeText(await readInput(place))));
  } catch (error) {
    throw error instanceof WorkflowError ? new WorkflowError(error.code, `${place}: ${error.message}`) : error;
  }
}
