import type { Deps } from "../deps.ts";
import { describeWithdrawal } from "../registry/withdrawals.ts";
import type { Row } from "../storage/database.ts";
import { sealRun } from "./seal-run.ts";

/** Ends every run of a withdrawn revision that an app has queued, so that none waits its turn only to be refused. */
export async function failWithdrawnRuns(deps: Deps, revisionId: string): Promise<void> {
  const select = { id: true, callerId: true, revisionId: true, version: true };
  for (const run of await deps.db.run.findMany({ where: { revisionId, status: "queued" }, select })) {
    if (!deps.stopping.aborted) await failIfWithdrawn(deps, run);
  }
}

/** Ends a queued run if it is an app's, and its revision is withdrawn. Says whether it did. */
export async function failIfWithdrawn(
  deps: Deps,
  { id, callerId, revisionId, version }: Pick<Row.Run, "id" | "callerId" | "revisionId" | "version">,
): Promise<boolean> {
  const withdrawal = revisionId && (await deps.withdrawals.find(revisionId));
  if (!withdrawal || (await deps.db.appToken.count({ where: { id: callerId } })) === 0) return false;
  const error = { code: "withdrawn", message: describeWithdrawal(withdrawal, version), node: null } as const;
  const hasFailed = await sealRun(deps, id, { status: "failed", error, from: ["queued"] });
  // A worker may hold it, waiting for a backend that is down.
  if (hasFailed) deps.events.publish(`cancel:${id}`);
  return hasFailed;
}
