import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { inChunks } from "../in-chunks.ts";
import { mayCancel, requireRun } from "./run-access.ts";
import { sealRun } from "./seal-run.ts";
import { UNFINISHED } from "./status.ts";
import { waitForRun } from "./watch-run.ts";

// A backend stops between steps, or only once a model has loaded. Most answers come well within this.
const WAIT_MS = 3000;

/** Stops a run of the caller's own. A reviewer may stop anyone's. */
export async function cancelRunFor(deps: Deps, caller: Caller, id: string): Promise<void> {
  const run = await requireRun(deps.db, caller, id);
  if (!mayCancel(caller, run))
    throw new GessoError("forbidden", `${run.caller} started that run. Ask them, or a reviewer, to cancel it.`);
  await cancelRun(deps, id);
}

/** Stops a run, and waits a moment for it to end. A run that has ended already stays as it is. */
export function cancelRun(deps: Deps, id: string): Promise<void> {
  return cancelRuns(deps, [id]);
}

/** Stops runs, and waits a moment for those that were sent to end. */
export async function cancelRuns(deps: Deps, ids: string[]): Promise<void> {
  const asked: { id: string }[] = [];
  // All are marked before any is ended, so that none is sent in the place of another.
  for (const chunk of inChunks(ids)) {
    const where = { id: { in: chunk }, status: { in: UNFINISHED } };
    const select = { id: true };
    asked.push(...(await deps.db.run.updateManyAndReturn({ where, data: { cancelRequested: true }, select })));
  }
  for (const { id } of asked) deps.events.publish(`cancel:${id}`);
  const sent: string[] = [];
  for (const { id } of asked) if (!(await sealRun(deps, id, { status: "canceled", from: ["queued"] }))) sent.push(id);
  await Promise.all(sent.map((id) => waitForRun(deps, id, WAIT_MS)));
}
