import { BackendError } from "@gesso/comfy";
import type { Catalog } from "@gesso/graph-core";
import { mergeCatalogs } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { registeredBackends } from "./register.ts";

/**
 * Every class that the studio has anywhere, to read files and draw graphs with: the backends' own signatures first,
 * then the bundled ones. Backends are asked only when `refresh` is set; one that is down gives what it last had.
 */
export async function authoringCatalog({ db, backends }: Deps, { refresh = false } = {}): Promise<Catalog> {
  const catalogs = await Promise.all(
    (await registeredBackends(db)).map(async ({ name }) => {
      const connection = await backends.get(name);
      if (!refresh) return connection.lastCatalog();
      return connection.catalog(0).catch((error) => {
        if (error instanceof BackendError) return connection.lastCatalog();
        throw error;
      });
    }),
  );
  return mergeCatalogs(...catalogs.filter((catalog) => catalog !== undefined), backends.bundled);
}
