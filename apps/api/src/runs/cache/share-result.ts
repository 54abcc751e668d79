import { answerRun } from "../../assets/answer-run.ts";
import type { Deps } from "../../deps.ts";
import { fromDocument } from "../../storage/document.ts";
import { failIfWithdrawn } from "../fail-withdrawn-runs.ts";
import type { RunPlan } from "../plan-run.ts";
import { findCurrentResult } from "./find-current-result.ts";

/** Answers the identical requests that waited for a run's job. If it gave no result, they stay in the queue. */
export async function shareResult(deps: Deps, id: string, twins: string[]): Promise<void> {
  if (twins.length === 0) return;
  const { plan, backend } = await deps.db.run.findUniqueOrThrow({
    where: { id },
    select: { plan: true, backend: true },
  });
  const { prompt } = fromDocument<RunPlan>(plan);
  // A model may have been replaced while the job ran, and a later request must not get the old one's work.
  const source = await findCurrentResult(deps, { id }, { prompt, chosen: backend, isPinned: true });
  if (!source) return;
  for (const twin of twins) {
    if (deps.stopping.aborted) return;
    const select = { id: true, callerId: true, revisionId: true, version: true };
    if (await failIfWithdrawn(deps, await deps.db.run.findUniqueOrThrow({ where: { id: twin }, select }))) continue;
    await answerRun(deps, twin, source);
  }
}
