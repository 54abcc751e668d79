import { stringifyJson } from "@gesso/graph-core";
import { childAbort } from "../child-abort.ts";
import type { Deps } from "../deps.ts";
import type { Terms } from "../queue/ticket.ts";
import { type Result, readResult } from "../runs/cache/find-result.ts";
import { failIfWithdrawn } from "../runs/fail-withdrawn-runs.ts";
import type { RunPlan } from "../runs/plan-run.ts";
import { sealRun } from "../runs/seal-run.ts";
import { readRevisionOf } from "../runs/snapshots.ts";
import { fromDocument } from "../storage/document.ts";
import { finishRun } from "./finish-run.ts";

/** Ends a queued run with an earlier one's pictures, finished in its own way. No backend is asked. */
export async function answerRun(deps: Deps, id: string, source: Result): Promise<void> {
  const cancel = childAbort(deps.stopping);
  const unsubscribe = deps.events.subscribe(`cancel:${id}`, () => cancel.abort());
  try {
    const run = await deps.db.run.findUniqueOrThrow({ where: { id } });
    if (run.status !== "queued") return;
    const { template } = await readRevisionOf(deps, run);
    const finishing = { run, template, plan: fromDocument<RunPlan>(run.plan), signal: cancel.signal };
    const ending = await finishRun(deps, finishing, { status: "succeeded", source });
    await sealRun(deps, id, { ...ending, from: ["queued"] });
  } finally {
    unsubscribe();
    cancel.abort();
  }
}

/** Answers a run whose ticket names a result. Says whether it has ended: if those files are gone, it needs a backend after all. */
export async function answerTicket(deps: Deps, id: string): Promise<boolean> {
  const run = await deps.db.run.findUniqueOrThrow({ where: { id }, omit: { plan: true } });
  if (run.status !== "queued" || (await failIfWithdrawn(deps, run))) return true;
  const { answer, ...terms } = fromDocument<Terms>(run.ticket);
  const source = answer === undefined ? undefined : await readResult(deps.db, answer);
  if (source) await answerRun(deps, id, source);
  else if (terms.usesCache) await deps.db.run.update({ where: { id }, data: { ticket: stringifyJson(terms) } });
  else {
    const message = `The files of ${answer} were freed before they could be finished again. Run the template anew.`;
    await sealRun(deps, id, { status: "failed", error: { code: "output_missing", node: null, message } });
  }
  return Boolean(source) || !terms.usesCache;
}
