import { type Catalog, type Json, readCatalog, readEmbeddings, readReplacements } from "@gesso/graph-core";
import type { Backend } from "./backend.ts";
import { Connection } from "./connection.ts";
import { cancelJob } from "./jobs/cancel-job.ts";
import { followJob } from "./jobs/follow-job.ts";
import { submitJob } from "./jobs/submit-job.ts";
import { blueprintsOf } from "./library/blueprints.ts";
import { galleryOf } from "./library/gallery.ts";
import { savedWorkflowsOf } from "./library/saved-workflows.ts";
import { normalizeBackendUrl } from "./normalize-backend-url.ts";
import { type ComfyOptions, withDefaults } from "./options.ts";
import { tryParse } from "./replies/fields.ts";
import { readEnvironment } from "./replies/read-environment.ts";
import { notComfyui } from "./transport/failures.ts";
import type { HttpClient } from "./transport/http-client.ts";
import { download, inputSize, upload } from "./transport/transfer.ts";

/** A client for one ComfyUI server. It contacts nothing until it is first used. */
export function createComfyBackend(options: ComfyOptions): Backend {
  const connection = new Connection(withDefaults({ ...options, url: normalizeBackendUrl(options.url) }));
  return {
    connect: () => connection.connect(),
    environment: async ({ reuse } = {}) =>
      readEnvironment(await (reuse ? connection.lastSystemStats() : connection.systemStats())),
    catalog: () => fetchCatalog(connection.http),
    inputSize: (name) => inputSize(connection.http, name),
    upload: (file) => upload(connection.http, file),
    submit: (job) => submitJob(connection, job),
    follow: (id, followOptions) => followJob(connection, id, followOptions),
    download: (file) => download(connection.http, file),
    cancel: (id) => cancelJob(connection, id),
    library: { ...blueprintsOf(connection), ...savedWorkflowsOf(connection.http), ...galleryOf(connection.http) },
    close: () => connection.close(),
  };
}

async function fetchCatalog(http: HttpClient): Promise<Catalog> {
  const [objectInfo, features, replacements, embeddings] = await Promise.all([
    http.json({ path: "/object_info" }),
    // Old servers have no such route.
    http.json({ path: "/features" }).catch(() => null),
    optionalRoute(http, "/node_replacements"),
    optionalRoute(http, "/embeddings"),
  ]);
  try {
    const catalog = readCatalog(objectInfo);
    const listsFiles = features?.accepts_any_model !== true;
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
  throw notComfyui(http.url, "/object_info lists no node classes");
}

/** The reply of a route that old servers lack, and that some proxies do not pass. */
async function optionalRoute(http: HttpClient, path: string): Promise<Json | undefined> {
  const reply = await http.send({ path }).catch(() => undefined);
  return reply?.status === 200 ? tryParse(reply.text) : undefined;
}
