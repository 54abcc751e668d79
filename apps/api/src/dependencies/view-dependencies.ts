import { BackendError } from "@gesso/comfy";
import type { Dependencies } from "@gesso/graph-core";
import { checkDependencies } from "@gesso/graph-core";
import { templateDependencies } from "@gesso/templates";
import { z } from "zod";
import { authoringCatalog } from "../backends/authoring-catalog.ts";
import type { Remedy } from "../backends/views.ts";
import type { Deps } from "../deps.ts";
import type { Address } from "../registry/resolve.ts";
import { addressSchema, resolve } from "../registry/resolve.ts";
import { findRemedies } from "./find-remedies.ts";

/** A revision, and the backend to compare it with. */
export const checkSchema = z.object({ ...addressSchema.shape, backend: z.string() });

/** The remedy for one dependency, which its name and its first use tell from any namesake. */
export interface RemedyOf {
  name: string;
  node?: string;
  input?: string;
  remedy: Remedy;
}

/** What one backend has of a revision's dependencies, or why it could not be asked. */
export type BackendCheck =
  { up: true; dependencies: Dependencies; remedies: RemedyOf[] } | { up: false; message: string };

/** People check again right after they install something, so only a burst of requests shares a catalog. */
const CATALOG_AGE_MS = 1000;

/** What a revision needs, with nothing judged. No backend is asked. */
export async function viewDependencies(deps: Deps, address: Address): Promise<Dependencies> {
  const { revision } = await resolve(deps, address);
  const catalog = await authoringCatalog(deps);
  return checkDependencies(templateDependencies(revision, catalog, deps.settings.limits), catalog);
}

/** Asks a backend what it has now of what a revision needs. */
export async function checkOnBackend(deps: Deps, input: z.infer<typeof checkSchema>): Promise<BackendCheck> {
  const { revision } = await resolve(deps, input);
  try {
    const own = await (await deps.backends.get(input.backend)).catalog(CATALOG_AGE_MS);
    const needed = templateDependencies(revision, await authoringCatalog(deps), deps.settings.limits);
    const dependencies = checkDependencies(needed, own);
    const remedies = [...findRemedies(dependencies)].map(
      ([
        {
          name,
          uses: [use],
        },
        remedy,
      ]) => ({ name, node: use?.node, input: use?.input, remedy }),
    );
    return { up: true, dependencies, remedies };
  } catch (error) {
    if (error instanceof BackendError) return { up: false, message: error.message };
    throw error;
  }
}
