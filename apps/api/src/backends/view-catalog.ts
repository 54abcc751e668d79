import { BackendError } from "@gesso/comfy";
import type { Catalog } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { SANDBOX } from "./backend-pool.ts";
import { lastCatalog } from "./last-catalog.ts";
import { SHOWN_CATALOG_AGE_MS } from "./list-backends.ts";

/** What a backend can run. */
export interface CatalogView {
  catalog: Catalog;
  isSandbox: boolean;
  /** It does not answer, and this is the last catalog that it gave. */
  isDown: boolean;
}

/** A backend's own catalog, asked for anew if `fresh`. It fails only for one that has never answered. */
export async function viewCatalog(
  deps: Deps,
  { name, fresh }: { name: string; fresh?: boolean },
): Promise<CatalogView> {
  const { backends } = deps;
  if (name === SANDBOX) return { catalog: backends.bundled, isSandbox: true, isDown: false };
  try {
    const connection = await backends.get(name);
    await connection.client.connect();
    return { catalog: await connection.catalog(fresh ? 0 : SHOWN_CATALOG_AGE_MS), isSandbox: false, isDown: false };
  } catch (error) {
    const catalog = error instanceof BackendError && (await lastCatalog(deps, name));
    if (!catalog) throw error;
    return { catalog, isSandbox: false, isDown: true };
  }
}
