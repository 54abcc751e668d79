import type { Graph, Json } from "@gesso/graph-core";
import { isJsonObject, parseGraph, stringifyJson, WorkflowError } from "@gesso/graph-core";
import { z } from "zod";
import { gateSchema } from "./assets/gate.ts";
import { pipelineSchema } from "./assets/pipeline.ts";
import { nameSchema, paramSchema, valueSchema } from "./params/param.ts";
import { policySchema } from "./policy/policy.ts";

const FORMAT = 1;

/** The id by which apps fetch a template. */
export const templateIdSchema = z
  .string()
  .regex(/^[a-z0-9][a-z0-9_-]{0,63}$/, "use up to 64 lowercase letters, digits, - and _, as in game-asset");

/** An output as stored in a template file. */
export const outputSchema = z.strictObject({
  name: nameSchema,
  node: z.string(),
  /** A run may succeed without it, as long as it gives some other output. */
  optional: z.boolean().optional(),
  pipeline: pipelineSchema.optional(),
  gates: z.array(gateSchema).max(20).optional(),
  /** How many new seeds are tried when a gate fails. A seed that the caller gave is never changed. */
  retries: z.number().int().min(0).max(5).optional(),
});

/** A preset as stored in a template file. */
export const presetSchema = z.strictObject({
  name: z.string().min(1).max(200),
  values: z.record(z.string(), valueSchema),
  /** Text that is put after the prompt, or around it if it holds `{prompt}`. */
  style: z.string().trim().min(1).max(2000).optional(),
});

const sampleSchema = z.strictObject({
  name: z.string().min(1).max(200),
  preset: z.string().optional(),
  /** With the preset and the defaults, they leave no seed to be drawn. */
  inputs: z.record(z.string(), valueSchema),
});

/** A template file, with its graph as yet unchecked. */
export const fieldsSchema = z.strictObject({
  format: z.literal(FORMAT),
  id: templateIdSchema,
  title: z.string().min(1).max(200),
  description: z.string().max(4000).default(""),
  graph: z.custom<Json>((graph) => graph !== undefined, "missing"),
  params: z.array(paramSchema).default([]),
  outputs: z.array(outputSchema).default([]),
  presets: z.array(presetSchema).default([]),
  policy: policySchema.optional(),
  samples: z.array(sampleSchema).default([]),
});

/** A Graph and everything else that decides its results. */
export type Template = Omit<z.infer<typeof fieldsSchema>, "graph"> & { graph: Graph };

/** A name for what one output node gives. */
export type Output = Template["outputs"][number];

/** A named set of parameter values, with a style for the prompt. */
export type Preset = Template["presets"][number];

/** Named inputs with fixed seeds, by which two revisions can be compared. */
export type Sample = Template["samples"][number];

/** Whether a document is a template file and not a ComfyUI workflow. */
export function isTemplateDocument(document: Json): boolean {
  return isJsonObject(document) && typeof document.format === "number" && Object.hasOwn(document, "graph");
}

/** Checks the shape of a template file. Unknown fields are refused, so that none is silently without effect. */
export function parseTemplate(document: Json): Template {
  if (isJsonObject(document) && typeof document.format === "number" && document.format > FORMAT) {
    const message = `This template has format ${document.format}, from a newer Gesso. Update Gesso to open it.`;
    throw new WorkflowError("newer_format", message);
  }
  const parsed = fieldsSchema.safeParse(document);
  if (!parsed.success) {
    const problems = parsed.error.issues.map(
      (issue) => `${z.core.toDotPath(issue.path) || "the file"}: ${issue.message}`,
    );
    throw new WorkflowError("bad_template", `This template file is not valid. Correct ${problems.join("; ")}.`);
  }
  return { ...parsed.data, graph: parseGraph(parsed.data.graph) };
}

/** The text of `<id>.gesso.json`: sorted and indented, so that it reads well in Git. */
export function formatTemplate(template: Template): string {
  return `${stringifyJson(template, { indent: 2, sortKeys: true })}\n`;
}
