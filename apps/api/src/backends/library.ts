import type { Blueprint, Library } from "@gesso/comfy";
import type { Graph } from "@gesso/graph-core";
import { loadWorkflow, readDocument } from "@gesso/graph-core";
import { z } from "zod";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { authoringCatalog } from "./authoring-catalog.ts";
import { SANDBOX } from "./backend-pool.ts";

/** The workflows that a backend holds. */
export async function libraryOf({ backends }: Deps, name: string): Promise<Library> {
  return (await backends.get(name)).client.library;
}

/** The subgraphs that a backend offers as ready-made nodes. The sandbox is not started to learn that it has none. */
export async function listBlueprints(deps: Deps, name: string): Promise<Blueprint[]> {
  return name === SANDBOX ? [] : (await libraryOf(deps, name)).blueprints();
}

/** A blueprint as a piece of graph: its definitions, and one instance. */
export async function readBlueprint(deps: Deps, { name, id }: { name: string; id: string }): Promise<Graph> {
  const { limits } = deps.settings;
  const text = await (await libraryOf(deps, name)).readBlueprint(id);
  if (text === null) throw new GessoError("not_found", `Backend "${name}" no longer has that blueprint. Search again.`);
  return loadWorkflow(readDocument(Buffer.from(text), limits), await authoringCatalog(deps), limits).graph;
}

/** One of a backend's saved workflows, or one of its gallery. */
export const workflowSchema = z.object({
  name: z.string(),
  workflow: z.union([z.object({ path: z.string() }), z.object({ name: z.string(), pack: z.string().optional() })]),
});

/** A workflow's text, to be imported like any file. */
export async function readWorkflow(deps: Deps, { name, workflow }: z.infer<typeof workflowSchema>) {
  const library = await libraryOf(deps, name);
  const text = await ("path" in workflow ? library.readSaved(workflow.path) : library.readExample(workflow));
  if (text === null)
    throw new GessoError("not_found", `Backend "${name}" no longer has that workflow. Choose another.`);
  return { text };
}
