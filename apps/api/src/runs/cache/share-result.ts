import type { Deps } from "../../deps.ts";
import { failIfWithdrawn } from "../fail-withdrawn-runs.ts";
import { sealRun } from "../seal-run.ts";
import { findResults } from "./find-result.ts";

/** Answers the identical requests that waited for a run's job. If it gave no result, they stay in the queue. */
export async function shareResult(deps: Deps, id: string, twins: string[]): Promise<void> {
  const [source] = twins.length > 0 ? await findResults(deps.db, { id }) : [];
  if (!source) return;
  for (const twin of twins) {
    if (deps.stopping.aborted) return;
    const select = { id: true, callerId: true, revisionId: true, version: true };
    if (await failIfWithdrawn(deps, await deps.db.run.findUniqueOrThrow({ where: { id: twin }, select }))) continue;
    await sealRun(deps, twin, { status: "succeeded", source, from: ["queued"] });
  }
}
