import { type Catalog, modelFolder, packKey } from "@gesso/graph-core";
import type { FastifyInstance } from "fastify";

/** The models that a catalog's loaders offer, by folder. Where any name passes no list would be true, so there is none. */
export function modelRoutes(app: FastifyInstance, catalog: Catalog): void {
  if (!catalog.listsFiles) return;
  const folders = modelsByFolder(catalog);
  const list = (route: string, describe: { folder(name: string): unknown; file(name: string): unknown }) => {
    app.get(route, async () => [...folders.keys()].map(describe.folder));
    app.get<{ Params: { folder: string } }>(`${route}/:folder`, async ({ params }, reply) => {
      const names = folders.get(params.folder);
      return names ? [...names].sort().map(describe.file) : reply.code(404).send();
    });
  };
  list("/models", { folder: (name) => name, file: (name) => name });
  list("/experiment/models", {
    folder: (name) => ({ name, folders: [`models/${name}`] }),
    file: (name) => ({ name, pathIndex: 0, modified: 0, created: 0, size: 0 }),
  });
}

function modelsByFolder(catalog: Catalog): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const [name, { inputs, pack }] of Object.entries(catalog.classes)) {
    for (const input of inputs) {
      const folder = input.model && modelFolder({ class: name, input: input.name, pack: pack && packKey(pack) });
      if (!folder) continue;
      // Loaders also offer built-in choices, such as `pixel_space`.
      const files = (input.options ?? []).map(String).filter((option) => /\.\w+$/.test(option));
      folders.set(folder, new Set([...(folders.get(folder) ?? []), ...files]));
    }
  }
  return folders;
}
