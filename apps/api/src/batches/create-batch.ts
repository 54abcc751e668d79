import { stringifyJson } from "@gesso/graph-core";
import type { Caller } from "../access/caller.ts";
import { logRefusal } from "../assets/log-refusal.ts";
import type { Deps } from "../deps.ts";
import { newId } from "../new-id.ts";
import { resolveFor } from "../registry/resolve-for.ts";
import { requireBackendChoice } from "../runs/create-run.ts";
import { queueRuns } from "../runs/queue-runs.ts";
import { isDuplicate } from "../storage/database.ts";
import { type BatchPlan, ROWS } from "./batch-plan.ts";
import type { BatchRequest } from "./batch-request.ts";
import { planBatch } from "./plan-batch.ts";
import { prepareRows, withinQuota } from "./prepare-rows.ts";
import { refuseProblems } from "./row.ts";
import { viewPlan } from "./view-plan.ts";
import type { BatchPreview } from "./views.ts";

/** Accepts a batch, whole or not at all. Every run is checked against a backend's catalog before any is written. */
export async function createBatch(
  deps: Deps,
  caller: Caller,
  request: BatchRequest,
): Promise<{ id: string; notes: string[]; replayed: boolean }> {
  const earlier = await findRepeat(deps, caller, request);
  if (earlier) return earlier;
  const { resolved, planned } = await readRequest(deps, caller, request);
  const { plan, notes } = planned;
  const id = newId("batch");
  const data = {
    id,
    templateId: request.id,
    revisionId: resolved.revision.id,
    version: resolved.version,
    title: request.title || titleOf(plan),
    callerId: caller.id,
    caller: caller.name,
    idempotencyKey: request.idempotencyKey,
    size: plan.rows.length,
    createdAt: new Date(),
    document: stringifyJson(plan),
  };
  try {
    refuseProblems(planned.problems);
    await withinQuota(deps, caller, data.size, async () => {
      const runs = await prepareRows(deps, caller, { ...resolved, plan });
      const placed = runs.map((run, batchRow) => ({ ...run, place: { batchId: id, batchRow } }));
      await queueRuns(deps, placed, (tx) => tx.batch.create({ data, select: { id: true } }));
    });
    return { id, notes, replayed: false };
  } catch (error) {
    const winner = isDuplicate(error) && (await findRepeat(deps, caller, request));
    if (winner) return winner;
    await logRefusal(deps, caller, { request: { ...request, rows: plan.rows }, error });
    throw error;
  }
}

/** Refuses what `createBatch` would, and otherwise says what it would run. */
export async function checkBatch(deps: Deps, caller: Caller, request: BatchRequest): Promise<BatchPreview> {
  const { resolved, planned } = await readRequest(deps, caller, request);
  const { plan, problems } = planned;
  refuseProblems(problems);
  await withinQuota(deps, caller, plan.rows.length, () =>
    prepareRows(deps, caller, { ...resolved, plan, isTrial: true }),
  );
  return viewPlan(resolved, planned);
}

async function readRequest(deps: Deps, caller: Caller, request: BatchRequest) {
  requireBackendChoice(caller, request.backend);
  const resolved = await resolveFor(deps, caller, { id: request.id, ref: request.ref ?? undefined });
  return { resolved, planned: planBatch(deps.settings, resolved.revision.template, request) };
}

async function findRepeat({ db }: Deps, caller: Caller, { id: templateId, idempotencyKey }: BatchRequest) {
  if (!idempotencyKey) return undefined;
  const key = { callerId: caller.id, templateId, idempotencyKey };
  const batch = await db.batch.findUnique({ where: { callerId_templateId_idempotencyKey: key }, select: { id: true } });
  return batch ? { id: batch.id, notes: [], replayed: true } : undefined;
}

function titleOf({ axes, columns, rows }: BatchPlan): string {
  const title =
    axes.length > 1
      ? axes.map(({ name, labels }) => (name === ROWS ? `${labels.length} rows` : name)).join(" × ")
      : `${rows.length} ${rows.length === 1 ? "run" : "runs"}${columns.length > 0 ? ` by ${columns.join(", ")}` : ""}`;
  return title.slice(0, 200);
}
