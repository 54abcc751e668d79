import type { Json } from "@gesso/graph-core";
import { asObject, asText } from "../replies/fields.ts";
import { optionalJson } from "../transport/ask-optional.ts";
import type { HttpClient } from "../transport/http-client.ts";
import type { ModelFile } from "./inspection.ts";

const AT_ONCE = 6;
// Listing `custom_nodes` would walk every file of every pack.
const NOT_MODELS = ["configs", "custom_nodes"];

/** The model files under the first of these routes that the backend has. */
export async function listModels(http: HttpClient, routes: string[], only?: string[]): Promise<ModelFile[] | null> {
  for (const route of routes) {
    const listed = await optionalJson(http, route);
    if (!Array.isArray(listed)) continue;
    const folders = listed
      .flatMap((entry) => nameOf(entry) ?? [])
      .filter((folder) => (only ? only.includes(folder) : !NOT_MODELS.includes(folder)));
    const models: ModelFile[] = [];
    while (folders.length > 0) {
      const found = await Promise.all(folders.splice(0, AT_ONCE).map((folder) => listFolder(http, route, folder)));
      for (const model of found.flat()) models.push(model);
    }
    return models;
  }
  return null;
}

async function listFolder(http: HttpClient, route: string, folder: string): Promise<ModelFile[]> {
  const entries = await optionalJson(http, `${route}/${encodeURIComponent(folder)}`);
  const byName = new Map<string, ModelFile>();
  for (const entry of Array.isArray(entries) ? entries : []) {
    const name = nameOf(entry);
    // A folder can have several paths, and a prompt gets the first file of a name.
    if (name === null || byName.has(name)) continue;
    const { size, modified } = asObject(entry);
    byName.set(name, {
      folder,
      name,
      size: typeof size === "number" ? size : null,
      modified: typeof modified === "number" ? Math.round(modified * 1000) : null,
    });
  }
  return [...byName.values()];
}

function nameOf(entry: Json): string | null {
  return asText(entry) ?? asText(asObject(entry).name);
}
