import { z } from "zod";
import { statusSchema } from "../runs/status.ts";
import { outputSchema } from "../runs/view-output.ts";

const subject = { template: z.string(), revision: z.string(), version: z.string().nullable(), size: z.number() };

const shape = {
  columns: z.array(z.string()).describe("The parameters whose values differ between its runs."),
  axes: z
    .array(z.object({ name: z.string(), labels: z.array(z.string()) }))
    .describe("Those of a grid, the last changing the fastest. A list that is crossed with a grid is the axis `#row`."),
};

const rowSchema = z.object({
  line: z.number().nullable().describe("Its line in the CSV."),
  values: z.record(z.string(), z.string()).describe("What sets it apart, as text."),
});

const notes = z.array(z.string()).describe("What was assumed in reading the request.");

/** What a batch would run. */
export const previewSchema = z.object({ ...subject, ...shape, rows: z.array(rowSchema), notes });

/** A batch as callers see it. */
export const batchSchema = z.object({
  id: z.string(),
  title: z.string(),
  status: statusSchema.exclude(["rejected"]).describe("It has `failed` if it has ended with a failed or rejected run."),
  ...subject,
  counts: z.record(statusSchema, z.number()).describe("Its runs by status. One that was retried no longer counts."),
  endsInMs: z.number().nullable().describe("An estimate, once there is something to go by."),
  placeholder: z.boolean().describe("The sandbox drew it, and no model did."),
  gpuMs: z.number(),
  cost: z.number().nullable().describe("An app is not told."),
  caller: z.string(),
  mayCancel: z.boolean(),
  mayRetry: z.boolean(),
  createdAt: z.string(),
  endedAt: z.string().nullable(),
});

/** A batch that has just been accepted. */
export const acceptedSchema = batchSchema.extend({ notes });

/** One run of a batch. */
export const cellSchema = rowSchema.extend({
  row: z.number().describe("Its place in the batch, from 1."),
  run: z.string(),
  status: statusSchema,
  error: z.string().nullable(),
  cached: z.boolean(),
  placeholder: z.boolean(),
  freed: z.boolean(),
  outputs: z.array(
    outputSchema.extend({
      savedAs: z.string().describe("Unique in the batch: `007-image.png`, or `007/walk.png` for a sprite sheet."),
    }),
  ),
  exports: z
    .array(outputSchema.extend({ savedAs: z.string().describe("As `007/android/drawable-mdpi/icon.png`.") }))
    .describe("The engines' folders, if it succeeded."),
});

/** A batch with each of its runs. */
export const batchDetailSchema = batchSchema.extend({ ...shape, runs: z.array(cellSchema) });

/** What a batch would run. */
export type BatchPreview = z.infer<typeof previewSchema>;

/** A batch as callers see it. */
export type BatchView = z.infer<typeof batchSchema>;

/** One run of a batch. */
export type BatchCell = z.infer<typeof cellSchema>;

/** A batch with each of its runs. */
export type BatchDetail = z.infer<typeof batchDetailSchema>;

/** How a grid's runs are laid out on a contact sheet. */
export interface SheetLayout {
  /** The axis that runs from left to right, and its labels. */
  across: { name: string; labels: string[] };
  /** The other axes. */
  down: string[];
  /** `rows` are places in the batch, from 1. */
  lines: { label: string; rows: number[] }[];
}
