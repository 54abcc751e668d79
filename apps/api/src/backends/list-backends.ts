import { BackendError } from "@gesso/comfy";
import type { Catalog } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import type { Registered } from "./backend-pool.ts";
import { stillBroken } from "./drift/list-drift.ts";
import { orDown } from "./or-down.ts";
import { noSuchBackend } from "./setup/find-backend.ts";
import type { BackendView, Health } from "./views.ts";

/** How old a catalog may be where people look at its lists, in milliseconds. */
export const SHOWN_CATALOG_AGE_MS = 30_000;

// A frozen backend must not keep people for a minute from the page on which they can drain it.
const PATIENCE_MS = 10_000;

/** Asks every real backend how it is. The sandbox is not listed: it is in use exactly when this list is empty. */
export async function listBackends(deps: Deps): Promise<BackendView[]> {
  return Promise.all((await deps.backends.registered()).map((backend) => describe(deps, backend)));
}

/** Asks one real backend how it is. */
export async function viewBackend(deps: Deps, name: string): Promise<BackendView> {
  const backend = (await deps.backends.registered()).find((each) => each.name === name);
  if (!backend) throw noSuchBackend(name);
  return describe(deps, backend);
}

async function describe(deps: Deps, backend: Registered): Promise<BackendView> {
  const { name } = backend;
  const health = await checkHealth(deps, name);
  const broken = await stillBroken(deps, name);
  return { ...backend, currency: deps.settings.currency, ...deps.jobs.standing(name), broken, health };
}

function checkHealth({ backends }: Deps, name: string): Promise<Health> {
  return orDown(
    async () => {
      const connection = await backends.get(name);
      const environment = await inTime(name, connection.client.environment());
      const catalog = await connection.catalog(SHOWN_CATALOG_AGE_MS);
      return { up: true as const, environment, contents: catalog === backends.bundled ? null : summarize(catalog) };
    },
    ({ message }) => ({ up: false as const, message }),
  );
}

function inTime<Answer>(name: string, asking: Promise<Answer>): Promise<Answer> {
  const message = `"${name}" has not answered in ${PATIENCE_MS / 1000} seconds. Check that ComfyUI is not frozen.`;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new BackendError("unreachable", message)), PATIENCE_MS);
    asking.then(resolve, reject).finally(() => clearTimeout(timer));
  });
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
