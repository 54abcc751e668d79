import { stringifyJson } from "@gesso/graph-core";
import { z } from "zod";
import { fromDocument } from "../storage/document.ts";
import type { RunPlan } from "./plan-run.ts";

type Planned = Pick<RunPlan, "report" | "warnings">;

const sizeSchema = z.object({ width: z.number(), height: z.number() });

/** A run's prompt as it was written and as the model got it. */
export const promptReportSchema = z.object({
  param: z.string(),
  raw: z.string(),
  final: z.string().describe("With its style and brand tokens, and the first of its poses."),
  type: z.string().nullable().describe("Its asset tag, such as `icon`."),
  target: sizeSchema.nullable().describe("The size that its tag or its `WxH` asked for."),
  canvas: sizeSchema.nullable().describe("The size at which that was generated."),
  poses: z.array(z.string()),
});

/** What one gate found in one picture or frame. `overlay` is a path in the artifact. */
export const verdictSchema = z.object({
  output: z.string(),
  index: z.number().describe("Which of its pictures or frames, from 0."),
  gate: z.enum(["colors", "sharpness", "text", "likeness", "size", "transparency", "not-blank"]),
  passed: z.boolean(),
  value: z.number().describe("What was measured."),
  limit: z.number(),
  summary: z.string(),
  overlay: z.string().nullable(),
});

/** What came of a run's pipelines and gates. */
export interface Findings {
  gates: z.infer<typeof verdictSchema>[];
  warnings: string[];
}

/** What a run tells of what Gesso did before and after the backend. */
export interface RunReport extends Findings {
  prompt: z.infer<typeof promptReportSchema> | null;
}

/** A run's `report` column, which is null if there is nothing to tell. */
export function writeReport(plan: Planned, findings?: Findings): string | null {
  return plan.report || findings ? stringifyJson(reportOf(plan, findings)) : null;
}

/** What was known of a run when it was accepted, with what has been found since. */
export function reportOf({ report, warnings }: Planned, findings?: Findings): RunReport {
  return { prompt: report, gates: findings?.gates ?? [], warnings: [...warnings, ...(findings?.warnings ?? [])] };
}

/** Reads a run's `report` column. */
export function readReport(column: string | null): RunReport {
  return column ? fromDocument<RunReport>(column) : { prompt: null, gates: [], warnings: [] };
}
