import type { Graph, Json, JsonObject, Limits, Prompt } from "@gesso/graph-core";
import { findHalves, getOwn, isJsonObject } from "@gesso/graph-core";
import type { Source } from "@gesso/templates";
import { z } from "zod";

const stampSchema = z.object({
  template: z.string().regex(/^[\w-]{1,64}$/),
  revision: z.string().regex(/^[0-9a-f]{64}$/),
  /** How the wildcards and dates of a prompt were resolved, if it has any. */
  draw: z.object({ seed: z.int().min(0), time: z.iso.datetime() }).optional(),
});

/** Says in a pulled file which revision it was, so that a push knows what it builds on. */
export type Stamp = z.infer<typeof stampSchema>;

/** A graph with a stamp in the `extra` that ComfyUI saves with it. */
export function stampGraph(graph: Graph, stamp: Stamp | { loan: string }): Graph {
  return { ...graph, carried: { ...graph.carried, extra: { ...fields(graph.carried?.extra), gesso: stamp } } };
}

/** A prompt with a stamp in the `_meta`, which ComfyUI's server ignores, of each output or else of its first node. */
export function stampPrompt(prompt: Prompt, outputs: string[], stamp: Stamp): Prompt {
  const stamped = new Set(outputs.length > 0 ? outputs : Object.keys(prompt).slice(0, 1));
  return Object.fromEntries(
    Object.entries(prompt).map(([id, node]) => {
      const _meta = { ...node._meta, gesso: stamp };
      return [id, stamped.has(id) ? { ...node, _meta } : node];
    }),
  );
}

/** A file's stamp, what kind of file it is, and what it holds without the stamp. */
export function takeStamp(document: Json, source: Source, limits: Limits) {
  const { workflow, prompt } = source.template ? { workflow: source.graph.carried } : findHalves(document, limits);
  const form = source.template ? "template" : !workflow ? "api" : prompt ? "both" : "ui";
  const holders = workflow ? [workflow.extra] : Object.values(prompt ?? {}).map((node) => fields(node)._meta);
  const stamps = holders.flatMap((holder) => stampSchema.safeParse(getOwn(fields(holder), "gesso")).data ?? []);
  // Nodes pasted together from two pulled prompts say nothing of the whole.
  const stamp = stamps.every(({ revision }) => revision === stamps[0]?.revision) ? stamps[0] : undefined;
  const graph = withoutStamp(source.graph);
  const template = source.template && { ...source.template, graph };
  return { stamp, form, source: { ...source, graph, ...(template && { template }) } } as const;
}

/** A graph less its stamp, of whatever kind. */
export function withoutStamp(graph: Graph): Graph {
  const { carried: { extra: saved, ...others } = {}, ...bare } = graph;
  const { gesso, ...extra } = fields(saved);
  if (gesso === undefined) return graph;
  const carried = Object.keys(extra).length > 0 ? { ...others, extra } : others;
  return Object.keys(carried).length > 0 ? { ...bare, carried } : bare;
}

function fields(value: Json | undefined): JsonObject {
  return isJsonObject(value) ? value : {};
}
