import { type Catalog, findClass, publishedReplacements, writeReplacements } from "@gesso/graph-core";
import type { FastifyInstance } from "fastify";
import type { FileStore } from "../file-store.ts";
import { LIMITS } from "../limits.ts";
import { describeClass } from "./describe-class.ts";

/** What the sandbox can do, as `/features` and the socket report it. */
export const FEATURES = {
  supports_preview_metadata: true,
  supports_model_type_tags: false,
  max_upload_size: LIMITS.requestBytes,
  extension: { manager: { supports_v4: false } },
  node_replacements: true,
  assets: false,
};

const STATS = {
  system: { os: process.platform, ram_total: 0, ram_free: 0, comfyui_version: "0.33.0+sandbox", argv: [] },
  devices: [
    {
      name: "Gesso sandbox",
      type: "cpu",
      index: null,
      vram_total: 0,
      vram_free: 0,
      torch_vram_total: 0,
      torch_vram_free: 0,
    },
  ],
};

/** The routes that say what this server is and has. */
export function discoveryRoutes(
  app: FastifyInstance,
  { catalog, files }: { catalog: Catalog; files: FileStore },
): void {
  const describe = (names: string[]) => {
    const inputFiles = files
      .list("input")
      .filter((path) => !path.includes("/"))
      .sort();
    return Object.fromEntries(
      names.flatMap((name) => {
        const nodeClass = findClass(catalog, name);
        return nodeClass ? [[name, describeClass(name, nodeClass, inputFiles)]] : [];
      }),
    );
  };
  app.get("/system_stats", async () => STATS);
  // `/object_info` cannot say that its empty lists of models mean "any", so this flag of our own does.
  app.get("/features", async () => ({ ...FEATURES, accepts_any_model: !catalog.listsFiles }));
  app.get("/embeddings", async () => catalog.embeddings ?? []);
  app.get("/node_replacements", async () => writeReplacements(publishedReplacements(catalog)));
  app.get("/object_info", async () => describe(Object.keys(catalog.classes)));
  app.get<{ Params: { name: string } }>("/object_info/:name", async ({ params }) => describe([params.name]));
}
