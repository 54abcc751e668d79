import type { Inputs } from "@gesso/templates";
import { publicInputs } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import type { Page } from "../page.ts";
import { pageSchema, toPage } from "../page.ts";
import { versionName } from "../registry/refs.ts";
import type { Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { requireTemplate } from "../tokens/admit.ts";
import { hideInError, hideInManifest, hideName } from "./hide-backend.ts";
import type { Manifest } from "./manifest.ts";
import type { RunPlan } from "./plan-run.ts";
import { mayCancel, noSuchRun, visibleRuns } from "./run-access.ts";
import { hashOf } from "./snapshots.ts";
import type { RunError } from "./status.ts";
import { runErrorSchema, statusSchema } from "./status.ts";

/** One file that a run made. */
export const outputSchema = z.object({
  name: z.string().describe("The template's name for the output. A batch gives several files of one name."),
  url: z.string().describe("Needs the same credential."),
  contentType: z.string(),
  sha256: z.string(),
  filename: z.string().describe("Unique in the run, and safe to save under."),
  size: z.number(),
  width: z.number().nullable(),
  height: z.number().nullable(),
});

/** A run as callers see it. */
export const runSchema = z.object({
  id: z.string(),
  status: statusSchema,
  template: z.string(),
  revision: z.string(),
  draft: z
    .boolean()
    .describe("It ran uncommitted work from the editor. Its `revision` cannot be fetched, run or approved."),
  version: z.string().nullable(),
  inputs: z
    .record(z.string(), z.union([z.string(), z.number(), z.boolean()]))
    .describe("With defaults and drawn seeds. An integer above 2^53 is a decimal string."),
  placeholder: z.boolean().describe("The sandbox drew it, and no model did."),
  cached: z.boolean().describe("Whether it was answered with an earlier run's result."),
  error: runErrorSchema.nullable(),
  outputs: z.array(outputSchema),
  backend: z.string().describe("Its name. An app is told only `sandbox` or `comfyui`."),
  caller: z.string(),
  cancelRequested: z.boolean(),
  createdAt: z.string(),
  startedAt: z.string().nullable(),
  endedAt: z.string().nullable(),
});

/** A run as callers see it. */
export type RunView = z.infer<typeof runSchema>;

/** Which runs to list. */
export const listRunsSchema = z.object({
  template: z.string().optional(),
  status: statusSchema.optional(),
  ...pageSchema.shape,
});

const SHOWN = { omit: { plan: true, manifest: true }, include: { outputs: { orderBy: { position: "asc" } } } } as const;

/** One run, whoever made it. URLs are relative unless an origin is given. */
export async function getRun({ db }: Deps, id: string, origin = ""): Promise<RunView> {
  const run = await db.run.findUnique({ where: { id }, ...SHOWN });
  if (!run) throw noSuchRun(id);
  return viewRun(run, origin);
}

/** One run, as far as the caller may see it. */
export async function getRunFor(
  { db }: Deps,
  caller: Caller,
  { id, origin = "" }: { id: string; origin?: string },
): Promise<RunView> {
  const run = await db.run.findFirst({ where: { id, ...visibleRuns(caller) }, ...SHOWN });
  if (!run) throw noSuchRun(id);
  return shownTo(caller, viewRun(run, origin));
}

/** One run with what its page shows besides: its input files and, once it has ended, its manifest. */
export async function getRunDetail({ db }: Deps, caller: Caller, id: string) {
  const run = await db.run.findFirst({ where: { id, ...visibleRuns(caller) }, include: SHOWN.include });
  if (!run) throw noSuchRun(id);
  const manifest = run.manifest ? fromDocument<Manifest>(run.manifest) : null;
  return {
    ...shownTo(caller, viewRun(run, "")),
    mayCancel: mayCancel(caller, run),
    inputFiles: fromDocument<RunPlan>(run.plan).files.map((file) => ({ ...file, url: `/v1/files/${file.id}` })),
    manifest: manifest && caller.role === "app" ? hideInManifest(manifest) : manifest,
  };
}

/** The runs that the caller may see, newest first. */
export async function listRuns(
  { db }: Deps,
  caller: Caller,
  { origin = "", ...input }: z.infer<typeof listRunsSchema> & { origin?: string },
): Promise<Page<RunView>> {
  const { template: templateId, status, cursor, limit } = input;
  if (templateId !== undefined) requireTemplate(caller, templateId);
  const where = { ...visibleRuns(caller), templateId, status, ...(cursor && { id: { lt: cursor } }) };
  const rows = await db.run.findMany({ where, orderBy: { id: "desc" }, take: limit + 1, ...SHOWN });
  return toPage(
    rows.map((row) => shownTo(caller, viewRun(row, origin))),
    limit,
    (run) => run.id,
  );
}

/** An output as callers see it. */
export function viewOutput(output: Row.Output, origin: string): z.infer<typeof outputSchema> {
  const { runId, name, contentType, sha256, filename, width, height } = output;
  const url = `${origin}/v1/runs/${runId}/outputs/${filename}`;
  return { name, url, contentType, sha256, filename, size: Number(output.size), width, height };
}

function shownTo(caller: Caller, run: RunView): RunView {
  if (caller.role !== "app") return run;
  return { ...run, backend: hideName(run.backend), error: run.error && hideInError(run.error) };
}

function viewRun(run: Omit<Row.Run, "plan" | "manifest"> & { outputs: Row.Output[] }, origin: string): RunView {
  return {
    id: run.id,
    status: statusSchema.parse(run.status),
    template: run.templateId,
    revision: hashOf(run),
    draft: run.snapshotId !== null,
    version: versionName(run.version),
    inputs: publicInputs(fromDocument<Inputs>(run.inputs)),
    placeholder: run.placeholder,
    cached: false,
    error: run.error ? fromDocument<RunError>(run.error) : null,
    outputs: run.outputs.map((output) => viewOutput(output, origin)),
    backend: run.backend,
    caller: run.caller,
    cancelRequested: run.cancelRequested,
    createdAt: run.createdAt.toISOString(),
    startedAt: run.startedAt?.toISOString() ?? null,
    endedAt: run.endedAt?.toISOString() ?? null,
  };
}
