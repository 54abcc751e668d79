import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { cancelRuns } from "../runs/cancel-run.ts";
import { mayCancel } from "../runs/run-access.ts";
import { UNFINISHED } from "../runs/status.ts";
import { requireBatch } from "./batch-access.ts";

/** Stops the unfinished runs of a batch of the caller's own. A reviewer may stop anyone's. */
export async function cancelBatch(deps: Deps, caller: Caller, id: string): Promise<void> {
  const { db } = deps;
  const batch = await requireBatch(db, caller, id);
  if (!mayCancel(caller, batch))
    throw new GessoError("forbidden", `${batch.caller} started that batch. Ask them, or a reviewer, to cancel it.`);
  const open = await db.run.findMany({ where: { batchId: id, status: { in: UNFINISHED } }, select: { id: true } });
  if (open.length === 0) return;
  await db.batch.updateMany({ where: { id, canceledAt: null }, data: { canceledAt: new Date() } });
  await cancelRuns(
    deps,
    open.map((run) => run.id),
  );
}
