import type { Inputs } from "@gesso/templates";
import { publicInputs } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { versionName } from "../registry/refs.ts";
import type { Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { hideInError, hideInManifest, hideName } from "./hide-backend.ts";
import { describeText, type Manifest } from "./manifest.ts";
import type { RunPlan } from "./plan-run.ts";
import { mayCancel, noSuchRun, visibleRuns } from "./run-access.ts";
import { promptReportSchema, readReport, verdictSchema } from "./run-report.ts";
import { hashOf } from "./snapshots.ts";
import type { RunError } from "./status.ts";
import { runErrorSchema, statusSchema } from "./status.ts";
import { fileUrl, outputSchema, type Role, viewOutput } from "./view-output.ts";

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
  cachedFrom: z.string().nullable().describe("That earlier run. An app is not told."),
  reproduces: z.string().nullable().describe("The run that it repeats."),
  batch: z.string().nullable(),
  error: runErrorSchema.nullable(),
  preset: z.string().nullable(),
  prompt: promptReportSchema.nullable(),
  outputs: z.array(outputSchema).describe("The finished assets, which a rejected run has too."),
  exports: z
    .array(outputSchema)
    .describe("The engines' folders. `filename` is a path, as `android/drawable-mdpi/key.png`."),
  sources: z.array(outputSchema).describe("What the backend gave, for each output that went through a pipeline."),
  discarded: z.array(outputSchema).describe("Pictures that failed a gate before a new seed was tried."),
  gates: z.array(
    verdictSchema.extend({ overlay: z.string().nullable().describe("The URL of a picture of what failed.") }),
  ),
  warnings: z.array(z.string()).describe("Such as that an export had to enlarge the picture."),
  backend: z
    .string()
    .describe("Where it went or, until then, one that could take it. An app is told only `sandbox` or `comfyui`."),
  gpuMs: z.number().nullable().describe("How long a backend worked on it."),
  cost: z.number().nullable().describe("That time at the backend's price, if it has one. An app is not told."),
  pinned: z.boolean().describe("Its files are kept for good."),
  freed: z.boolean().describe("Retention has let go of its files, whose URLs now answer 410."),
  caller: z.string(),
  cancelRequested: z.boolean(),
  createdAt: z.string(),
  startedAt: z.string().nullable(),
  endedAt: z.string().nullable(),
});

/** A run as callers see it. */
export type RunView = z.infer<typeof runSchema>;

/** What a view of a run is made from. */
export const SHOWN = {
  omit: { plan: true, manifest: true, ticket: true, words: true },
  include: { outputs: { orderBy: { position: "asc" } } },
} as const;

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
export async function getRunDetail({ db, jobs, settings }: Deps, caller: Caller, id: string) {
  const run = await db.run.findFirst({ where: { id, ...visibleRuns(caller) }, include: SHOWN.include });
  if (!run) throw noSuchRun(id);
  const manifest = run.manifest ? fromDocument<Manifest>(run.manifest) : null;
  const isPerson = caller.role !== "app";
  const plan = fromDocument<RunPlan>(run.plan);
  const hasLog = isPerson && manifest?.files.some(({ path }) => path === "backend.log");
  const last = hasLog ? await db.attempt.findFirst({ where: { runId: id }, orderBy: { number: "desc" } }) : null;
  return {
    ...shownTo(caller, viewRun(run, "")),
    /** Its place in the queue, while it waits. */
    prospect: (isPerson && run.status === "queued" && jobs.forecast().runs.get(id)) || null,
    paid: plan.paid,
    assetName: plan.assetName,
    askedPoses: plan.askedPoses,
    currency: settings.currency,
    /** By which `gesso verify` tells that an artifact is this one. An app's copy differs. */
    manifestSha256: isPerson && run.manifest ? describeText(["manifest.json", run.manifest]).sha256 : null,
    backendLog: last?.log ?? null,
    mayCancel: mayCancel(caller, run),
    inputFiles: plan.files.map((file) => ({ ...file, url: `/v1/files/${file.id}` })),
    manifest: manifest && caller.role === "app" ? hideInManifest(manifest) : manifest,
  };
}

/** A run without what this caller must not know. */
export function shownTo(caller: Caller, run: RunView): RunView {
  if (caller.role !== "app") return run;
  return {
    ...run,
    backend: hideName(run.backend),
    cachedFrom: null,
    cost: null,
    error: run.error && hideInError(run.error),
  };
}

/** A run as people see it. */
export function viewRun(
  run: Omit<Row.Run, keyof typeof SHOWN.omit> & { outputs: Row.Output[] },
  origin: string,
): RunView {
  const { prompt, gates, warnings } = readReport(run.report);
  const files = (role: Role) =>
    run.outputs.filter((output) => output.role === role).map((output) => viewOutput(output, origin));
  return {
    id: run.id,
    status: statusSchema.parse(run.status),
    template: run.templateId,
    revision: hashOf(run),
    draft: run.snapshotId !== null,
    version: versionName(run.version),
    inputs: publicInputs(fromDocument<Inputs>(run.inputs)),
    placeholder: run.placeholder,
    cached: run.cachedFrom !== null,
    cachedFrom: run.cachedFrom,
    reproduces: run.reproduces,
    batch: run.batchId,
    error: run.error ? fromDocument<RunError>(run.error) : null,
    preset: fromDocument<{ preset: string | null }>(run.given).preset,
    prompt,
    outputs: files("asset"),
    exports: files("export"),
    sources: files("source"),
    discarded: files("discarded"),
    gates: gates.map((gate) => ({ ...gate, overlay: gate.overlay && fileUrl(run.id, gate.overlay, origin) })),
    warnings,
    backend: run.backend,
    gpuMs: run.gpuMs,
    cost: run.cost,
    pinned: run.pinnedBy !== null,
    freed: run.freedAt !== null,
    caller: run.caller,
    cancelRequested: run.cancelRequested,
    createdAt: run.createdAt.toISOString(),
    startedAt: run.startedAt?.toISOString() ?? null,
    endedAt: run.endedAt?.toISOString() ?? null,
  };
}
