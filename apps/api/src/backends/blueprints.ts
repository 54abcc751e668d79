import type { Blueprint } from "@gesso/comfy";
import type { Graph } from "@gesso/graph-core";
import { loadWorkflow, readDocument } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { authoringCatalog } from "./authoring-catalog.ts";
import { SANDBOX } from "./backend-pool.ts";

/** The subgraphs that a backend offers as ready-made nodes. */
export async function listBlueprints({ backends }: Deps, name: string): Promise<Blueprint[]> {
  return name === SANDBOX ? [] : (await backends.get(name)).client.library.blueprints();
}

/** A blueprint as a piece of graph: its definitions, and one instance. */
export async function readBlueprint(deps: Deps, { name, id }: { name: string; id: string }): Promise<Graph> {
  const { limits } = deps.settings;
  const text = await (await deps.backends.get(name)).client.library.readBlueprint(id);
  if (text === null) throw new GessoError("not_found", `Backend "${name}" no longer has that blueprint. Search again.`);
  return loadWorkflow(readDocument(Buffer.from(text), limits), await authoringCatalog(deps), limits).graph;
}
