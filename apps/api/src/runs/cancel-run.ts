import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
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
export async function cancelRun(deps: Deps, id: string): Promise<void> {
  const { count } = await deps.db.run.updateMany({
    where: { id, status: { in: UNFINISHED } },
    data: { cancelRequested: true },
  });
  if (count === 0) return;
  const neverSent = await sealRun(deps, id, { status: "canceled", from: ["queued"] });
  deps.events.publish(`cancel:${id}`);
  if (!neverSent) await waitForRun(deps, id, WAIT_MS);
}
