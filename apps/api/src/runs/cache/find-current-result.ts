import { BackendError } from "@gesso/comfy";
import { type Prompt, spellModelPaths } from "@gesso/graph-core";
import type { Deps } from "../../deps.ts";
import { surveyEnvironment } from "../environment/survey-environment.ts";
import { reusableKey } from "./cache-key.ts";
import { findResults, type Lookup, type Result } from "./find-result.ts";

/** A stored result whose environment is still that of the backend chosen for the run, or of the one that made it. */
export async function findCurrentResult(
  deps: Deps,
  lookup: Lookup,
  { prompt, chosen, isPinned }: { prompt: Prompt; chosen: string; isPinned: boolean },
): Promise<Result | undefined> {
  const results = await findResults(deps.db, lookup);
  if (results.length === 0) return undefined;
  const registered = isPinned ? [] : await deps.backends.registered();
  const makers = registered
    .map(({ name }) => name)
    .filter((name) => results.some(({ backend }) => backend === name) && !deps.jobs.standing(name).trouble);
  for (const backend of new Set([chosen, ...makers])) {
    const key = await currentKey(deps, backend, prompt);
    const found = results.find(({ environmentKey }) => environmentKey === key);
    if (found) return found;
  }
  return undefined;
}

async function currentKey({ backends }: Deps, backend: string, prompt: Prompt): Promise<string | null> {
  try {
    const connection = await backends.get(backend);
    return reusableKey(
      await surveyEnvironment(connection, spellModelPaths(prompt, await connection.catalog())),
      connection,
    );
  } catch (error) {
    if (error instanceof BackendError) return null;
    throw error;
  }
}
