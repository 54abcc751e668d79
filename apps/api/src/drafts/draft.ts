import type { Json } from "@gesso/graph-core";
import { parseGraph } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import { templateIdSchema, titleFromName } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { refNameSchema } from "../registry/refs.ts";

/** Which of the caller's drafts. */
export const draftKeySchema = z.object({ id: templateIdSchema, branch: refNameSchema });

/** Which of the caller's drafts. */
export type DraftKey = z.infer<typeof draftKeySchema>;

/** The name of one saved state of a draft, which its writer makes up as `WRITER.COUNT`. Null stands for there being no draft. */
export const stampSchema = z.string().min(1).max(100).nullable();

/** The revision that a draft builds on, by its whole hash: a name could move. Null for a new template. */
export const baseSchema = z
  .string()
  .regex(/^[0-9a-f]{64}$/, "give a revision's whole hash")
  .nullable();

const named = z.looseObject({ name: z.string() });
const values = z.record(z.string(), z.unknown());
const outlineSchema = z.looseObject({
  id: templateIdSchema,
  title: z.string(),
  description: z.string(),
  graph: z.custom<Json>(),
  params: z.array(named.extend({ targets: z.array(z.looseObject({ node: z.string(), input: z.string() })) })),
  outputs: z.array(named.extend({ node: z.string() })),
  presets: z.array(named.extend({ values })),
  samples: z.array(named.extend({ inputs: values })),
});

/** A template as far as the editor needs to open it. A name that is half typed, or a broken mapping, passes. */
export const unfinishedSchema = z.custom<Template>().transform((template) => {
  parseGraph(outlineSchema.parse(template).graph);
  return template;
});

/** The columns that find a draft. */
export function rowKey(caller: Caller, { id, branch }: DraftKey) {
  return { userId: caller.id, templateId: id, branch };
}

/** A template with an empty canvas. */
export function blankTemplate(id: string): Template {
  // With a field that ComfyUI saves too, it counts as drawn by hand, where a node's place tells it from a like one.
  const graph = { nodes: {}, subgraphs: {}, layout: { nodes: {}, groups: [] }, carried: { extra: {} } };
  const parts = { params: [], outputs: [], presets: [], samples: [] };
  return { format: 1, id, title: titleFromName(id), description: "", graph, ...parts };
}
