import type { Inputs } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { inChunks } from "../in-chunks.ts";
import { resolveFor } from "../registry/resolve-for.ts";
import type { RunPlan } from "../runs/plan-run.ts";
import { queueRuns } from "../runs/queue-runs.ts";
import type { Tx } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { mayRetry, requireBatch } from "./batch-access.ts";
import type { BatchPlan } from "./batch-plan.ts";
import { prepareRows, withinQuota } from "./prepare-rows.ts";

/** Which runs to try again, besides the failed ones. */
export const retrySchema = z.strictObject({
  canceled: z.boolean().default(false).describe("Also those that were canceled."),
  paid: z.boolean().default(false).describe("Go ahead though some have paid nodes, and may have been charged already."),
});

/** Gives each failed run's place to a new run of the same revision, inputs and seeds. The old run stays in the history. */
export async function retryBatch(
  deps: Deps,
  caller: Caller,
  { id, canceled, paid }: z.infer<typeof retrySchema> & { id: string },
): Promise<void> {
  const batch = await requireBatch(deps.db, caller, id);
  const old = await deps.db.run.findMany({
    where: { batchId: id, isReplaced: false, status: { in: canceled ? ["failed", "canceled"] : ["failed"] } },
    orderBy: { batchRow: "asc" },
    select: {
      id: true,
      batchRow: true,
      inputs: true,
      plan: true,
      placeholder: true,
      _count: { select: { attempts: true } },
    },
  });
  if (old.length === 0) return;
  if (!mayRetry(caller, batch))
    throw new GessoError("forbidden", `${batch.caller} started that batch. Ask them to retry it, or start your own.`);

  const charged = old.filter(
    (run) => run._count.attempts > 0 && !run.placeholder && fromDocument<RunPlan>(run.plan).paid,
  );
  if (charged.length > 0 && !paid) {
    const cause = `${charged.length} of these runs had paid partner nodes and reached a backend, so they may have been charged.`;
    throw new GessoError("may_be_charged", `${cause}\nTo send them again all the same, pass \`paid\`, or --paid.`);
  }

  const resolved = await resolveFor(deps, caller, { id: batch.templateId, ref: batch.revisionId });
  const whole = fromDocument<BatchPlan>(batch.document);
  const seeds = resolved.revision.template.params.filter(({ type }) => type === "seed");
  const rows = old.map(({ batchRow, inputs }) => {
    const had = fromDocument<Inputs>(inputs);
    return {
      values: {},
      ...whole.rows[batchRow ?? 0],
      drawn: Object.fromEntries(seeds.map(({ name }) => [name, had[name]])),
    };
  });
  await withinQuota(deps, caller, old.length, async () => {
    const runs = await prepareRows(deps, caller, { ...resolved, plan: { ...whole, rows } });
    const placed = runs.map((run, index) => ({ ...run, place: { batchId: id, batchRow: old[index]?.batchRow ?? 0 } }));
    await queueRuns(deps, placed, async (tx) => {
      await giveUpPlaces(
        tx,
        old.map((run) => run.id),
      );
      if (canceled) await tx.batch.update({ where: { id }, data: { canceledAt: null }, select: { id: true } });
    });
  });
}

async function giveUpPlaces(tx: Tx, ids: string[]): Promise<void> {
  for (const chunk of inChunks(ids)) {
    const { count } = await tx.run.updateMany({
      where: { id: { in: chunk }, isReplaced: false },
      data: { isReplaced: true },
    });
    if (count < chunk.length)
      throw new GessoError("conflict", "Those runs were retried a moment ago. Look at the batch again.");
  }
}
