import { type Catalog, type Json, readCatalog, readEmbeddings, readReplacements } from "@gesso/graph-core";
import { asObject } from "./replies/fields.ts";
import { optionalJson } from "./transport/ask-optional.ts";
import { notComfyui } from "./transport/failures.ts";
import type { HttpClient } from "./transport/http-client.ts";

/** A backend's node classes, with what else it says of them. Its routes lie under `root`. */
export async function fetchCatalog(http: HttpClient, root = ""): Promise<Catalog> {
  // Old servers lack these routes, and some proxies do not pass them.
  const optional = async (path: string): Promise<Json | undefined> =>
    (await optionalJson(http, root + path).catch(() => null)) ?? undefined;
  const [objectInfo, features, replacements, embeddings] = await Promise.all([
    http.json({ path: `${root}/object_info` }),
    optional("/features"),
    optional("/node_replacements"),
    optional("/embeddings"),
  ]);
  try {
    const catalog = readCatalog(objectInfo);
    const listsFiles = asObject(features).accepts_any_model !== true;
    const names = listsFiles ? readEmbeddings(embeddings) : undefined;
    if (Object.keys(catalog.classes).length > 0)
      return {
        ...catalog,
        listsFiles,
        replacements: readReplacements(replacements),
        ...(names && { embeddings: names }),
      };
  } catch {
    // The reader's message speaks of a file; the one below names the server.
  }
  throw notComfyui(http.url, `${root}/object_info lists no node classes`);
}
