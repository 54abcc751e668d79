import { setImmediate as letOthersIn } from "node:timers/promises";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { type Detail, GessoError } from "../errors.ts";
import { requireReadableInputs } from "../files/file-access.ts";
import type { Resolved } from "../registry/resolve.ts";
import { hideInRefusal } from "../runs/hide-backend.ts";
import { type PreparedRun, prepareRun } from "../runs/prepare-run.ts";
import type { BatchPlan } from "./batch-plan.ts";
import { inputsOf } from "./plan-batch.ts";
import { gatherProblems, refuseProblems } from "./row.ts";

/** Checks every row of a plan as a single run is checked, and gives a run for each. It names all the bad ones, or none. */
export async function prepareRows(
  deps: Deps,
  caller: Caller,
  { plan, ...resolved }: Resolved & { plan: BatchPlan; isTrial?: boolean },
): Promise<PreparedRun[]> {
  const { template } = resolved.revision;
  const runs: PreparedRun[] = [];
  const found: Detail[][] = [];
  for (const row of plan.rows) {
    await letOthersIn();
    const inputs = inputsOf(plan, template, row);
    try {
      await requireReadableInputs(deps.db, caller, { template, inputs });
      runs.push(await prepareRun(deps, caller, { ...resolved, request: { ...plan.shared, id: template.id, inputs } }));
      found.push([]);
    } catch (thrown) {
      const error = caller.role === "app" ? hideInRefusal(thrown) : thrown;
      if (!(error instanceof GessoError) || !["invalid_inputs", "invalid_on_backend"].includes(error.code)) throw error;
      found.push(error.details.length > 0 ? error.details : [{ message: error.message }]);
    }
  }
  refuseProblems(gatherProblems(plan, found));
  return runs;
}

/** Accepts a number of runs, if the caller is a person, or an app with room for all of them. */
export function withinQuota<Result>({ quotas }: Deps, caller: Caller, count: number, accept: () => Promise<Result>) {
  return caller.role === "app" ? quotas.queue(caller.id, accept, count) : accept();
}
