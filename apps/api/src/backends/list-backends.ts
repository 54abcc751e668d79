import type { Environment } from "@gesso/comfy";
import { BackendError } from "@gesso/comfy";
import type { Catalog } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { UNFINISHED } from "../runs/status.ts";

/** A real backend as it is right now. */
export interface BackendView {
  name: string;
  url: string;
  unfinishedRuns: number;
  health:
    | { up: true; environment: Environment; nodeClasses: number; packs: string[]; models: number }
    | { up: false; message: string };
}

/** How old a catalog may be where people look at its lists, in milliseconds. */
export const SHOWN_CATALOG_AGE_MS = 30_000;

/** Asks every real backend how it is. The sandbox is not listed: it is in use exactly when this list is empty. */
export async function listBackends(deps: Deps): Promise<BackendView[]> {
  return Promise.all(
    (await deps.backends.registered()).map(async ({ name, url }) => ({
      name,
      url,
      unfinishedRuns: await deps.db.run.count({ where: { backend: name, status: { in: UNFINISHED } } }),
      health: await checkHealth(deps, name),
    })),
  );
}

/** Asks one backend how it is. */
export async function checkHealth({ backends }: Deps, name: string): Promise<BackendView["health"]> {
  const connection = await backends.get(name);
  try {
    const environment = await connection.client.environment();
    return { up: true, environment, ...summarize(await connection.catalog(SHOWN_CATALOG_AGE_MS)) };
  } catch (error) {
    if (error instanceof BackendError) return { up: false, message: error.message };
    throw error;
  }
}

function summarize(catalog: Catalog): { nodeClasses: number; packs: string[]; models: number } {
  const classes = Object.values(catalog.classes);
  const listed = classes.flatMap(({ inputs }) => inputs.flatMap((spec) => (spec.model ? (spec.options ?? []) : [])));
  return {
    nodeClasses: classes.length,
    packs: [...new Set(classes.flatMap(({ pack }) => pack ?? []))].sort(),
    // Loaders also list built-in choices, such as "pixel_space", which are not files.
    models: new Set(listed.filter((option) => /\.(?!yaml$)\w+$/.test(String(option)))).size,
  };
}
