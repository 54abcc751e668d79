import { findSheets } from "@gesso/templates";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { versionName } from "../registry/refs.ts";
import { hideInError } from "../runs/hide-backend.ts";
import { mayCancel } from "../runs/run-access.ts";
import { type RunError, statusSchema, UNFINISHED } from "../runs/status.ts";
import { type Role, viewOutput } from "../runs/view-output.ts";
import type { Db, Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { mayRetry, requireBatch } from "./batch-access.ts";
import { type BatchPlan, showValues } from "./batch-plan.ts";
import type { BatchCell, BatchDetail, BatchView } from "./views.ts";

type Listed = Omit<Row.Batch, "document">;
type Forecast = Awaited<ReturnType<Deps["jobs"]["forecast"]>>;

/** Where a batch stands. */
export async function getBatch(deps: Deps, caller: Caller, id: string): Promise<BatchView> {
  return viewBatch(deps, caller, await requireBatch(deps.db, caller, id));
}

/** A batch with each of its runs. URLs are relative unless an origin is given. */
export async function getBatchDetail(
  deps: Deps,
  caller: Caller,
  { id, origin = "" }: { id: string; origin?: string },
): Promise<BatchDetail> {
  const batch = await requireBatch(deps.db, caller, id);
  const plan = fromDocument<BatchPlan>(batch.document);
  // The counts come first, so that a batch that is said to have ended shows no unfinished run.
  const view = await viewBatch(deps, caller, batch);
  const runs = await deps.db.run.findMany({
    where: { batchId: id, isReplaced: false },
    orderBy: { batchRow: "asc" },
    select: { id: true, batchRow: true, status: true, error: true, cachedFrom: true, placeholder: true, freedAt: true },
  });
  const outputs = await readOutputs(deps.db, id);
  const cells = runs.map((run): BatchCell => {
    const row = plan.rows[run.batchRow ?? 0] ?? { values: {} };
    const error = run.error === null ? null : fromDocument<RunError>(run.error);
    const place = (run.batchRow ?? 0) + 1;
    const prefix = String(place).padStart(String(batch.size).length, "0");
    const files = (role: Role) => {
      const own = (outputs.get(run.id) ?? []).filter((output) => output.role === role);
      const sheets = findSheets(own);
      const joint = (name: string) => (role === "export" || sheets.has(name) ? "/" : "-");
      return own
        .map((output) => viewOutput(output, origin))
        .map((file) => ({ ...file, savedAs: prefix + joint(file.name) + file.filename }));
    };
    return {
      row: place,
      line: row.line ?? null,
      values: showValues(plan, row),
      run: run.id,
      status: statusSchema.parse(run.status),
      error: error && (caller.role === "app" ? hideInError(error) : error).message,
      cached: run.cachedFrom !== null,
      placeholder: run.placeholder,
      freed: run.freedAt !== null,
      outputs: files("asset"),
      exports: run.status === "succeeded" ? files("export") : [],
    };
  });
  return { ...view, columns: plan.columns, axes: plan.axes, runs: cells };
}

/** A batch as a caller sees it. A list of them passes in one forecast for all. */
export async function viewBatch(
  { db, jobs }: Deps,
  caller: Caller,
  batch: Listed,
  forecast: () => Forecast | Promise<Forecast> = () => jobs.forecast(),
): Promise<BatchView> {
  const groups = await db.run.groupBy({
    by: ["status", "isReplaced", "placeholder"],
    where: { batchId: batch.id },
    _count: true,
    _sum: { gpuMs: true, cost: true },
    _max: { endedAt: true },
  });
  const counts = { queued: 0, running: 0, succeeded: 0, failed: 0, rejected: 0, canceled: 0 };
  for (const { status, isReplaced, _count } of groups) if (!isReplaced) counts[statusSchema.parse(status)] += _count;
  const isOver = counts.queued + counts.running === 0;
  const costs = groups.flatMap(({ _sum }) => _sum.cost ?? []);
  const ends = groups.map(({ _max }) => _max.endedAt?.getTime() ?? 0);
  return {
    id: batch.id,
    title: batch.title,
    status: statusOf(batch, counts),
    template: batch.templateId,
    revision: batch.revisionId,
    version: versionName(batch.version),
    size: batch.size,
    counts,
    endsInMs: isOver ? null : await findTimeLeft(db, batch.id, await forecast()),
    placeholder: groups.some((group) => group.placeholder && !group.isReplaced),
    gpuMs: groups.reduce((sum, { _sum }) => sum + (_sum.gpuMs ?? 0), 0),
    cost: caller.role === "app" || costs.length === 0 ? null : costs.reduce((sum, cost) => sum + cost),
    caller: batch.caller,
    mayCancel: mayCancel(caller, batch),
    mayRetry: mayRetry(caller, batch),
    createdAt: batch.createdAt.toISOString(),
    endedAt: isOver ? new Date(Math.max(...ends)).toISOString() : null,
  };
}

function statusOf({ size, canceledAt }: Listed, counts: BatchView["counts"]): BatchView["status"] {
  if (counts.queued === size) return "queued";
  if (counts.queued + counts.running > 0) return "running";
  if (counts.succeeded === size) return "succeeded";
  return (canceledAt && counts.canceled > 0) || counts.failed + counts.rejected === 0 ? "canceled" : "failed";
}

async function findTimeLeft(db: Db, batchId: string, forecast: Forecast): Promise<number | null> {
  const open = await db.run.findMany({ where: { batchId, status: { in: UNFINISHED } }, select: { id: true } });
  const times = open.flatMap(({ id }) => forecast.runs.get(id) ?? []).map(({ endsInMs }) => endsInMs);
  return times.length === 0 || times.includes(null) ? null : times.reduce((a, b) => Math.max(a ?? 0, b ?? 0));
}

async function readOutputs(db: Db, batchId: string): Promise<Map<string, Row.Output[]>> {
  const byRun = new Map<string, Row.Output[]>();
  for (const output of await db.output.findMany({
    where: { role: { in: ["asset", "export"] }, run: { batchId } },
    orderBy: { position: "asc" },
  })) {
    if (!byRun.get(output.runId)?.push(output)) byRun.set(output.runId, [output]);
  }
  return byRun;
}
