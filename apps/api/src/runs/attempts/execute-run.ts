import { setTimeout as sleep } from "node:timers/promises";
import { BackendError } from "@gesso/comfy";
import { finishRun } from "../../assets/finish-run.ts";
import { tryNewSeed } from "../../assets/try-new-seed.ts";
import type { Connection } from "../../backends/connection.ts";
import { childAbort } from "../../child-abort.ts";
import type { Deps } from "../../deps.ts";
import { fromDocument } from "../../storage/document.ts";
import { failIfWithdrawn } from "../fail-withdrawn-runs.ts";
import type { RunPlan } from "../plan-run.ts";
import { type Ending, sealRun } from "../seal-run.ts";
import { readRevisionOf } from "../snapshots.ts";
import { hasEnded } from "../status.ts";
import { carryOut } from "./carry-out.ts";
import { type Execution, type Post, Setback } from "./execution.ts";
import { explainFailure, toSetback } from "./explain-failure.ts";
import { readBackendLog } from "./read-backend-log.ts";
import { createRecorder } from "./recorder.ts";
import { sendBack } from "./send-back.ts";
import { endOf, tallyUsage } from "./tally-usage.ts";

const RECONNECT_MS = 500;

/**
 * Sends a queued run, or finds a running one again, and sees that attempt to its end. Says whether the run has ended.
 * A stopping server leaves it as it is.
 */
export async function executeRun(deps: Deps, id: string, post: Post): Promise<boolean> {
  const cancel = new AbortController();
  const halt = childAbort(deps.stopping);
  cancel.signal.addEventListener("abort", () => halt.abort());
  const unsubscribe = deps.events.subscribe(`cancel:${id}`, () => cancel.abort());
  try {
    const run = await deps.db.run.findUniqueOrThrow({ where: { id } });
    if (hasEnded(run.status) || (await failIfWithdrawn(deps, run))) return true;
    if (run.cancelRequested) cancel.abort();
    const plan = fromDocument<RunPlan>(run.plan);
    const recorder = createRecorder(deps, id, plan.prompt);
    let execution: Execution | undefined;
    let outcome: Ending | Setback;
    try {
      const revision = await readRevisionOf(deps, run);
      const connection = await awaitConnection(deps, post, cancel.signal);
      execution = { deps, run, plan, revision, post, connection, canceled: cancel.signal };
      const finishing = { run, plan, template: revision.template, signal: halt.signal };
      outcome = await finishRun(deps, finishing, await carryOut(execution, recorder));
    } catch (error) {
      // A connection is closed when its keys change, and the job is then found again over the new one.
      if (deps.stopping.aborted || execution?.connection.isClosed) return false;
      if (cancel.signal.aborted) outcome = { status: "canceled" };
      else
        outcome = (execution && toSetback(execution, error)) ?? {
          status: "failed",
          error: explainFailure(deps, error),
        };
    } finally {
      await recorder.stop();
    }

    const events = recorder.unwritten();
    const usage = execution && (await tallyUsage(execution));
    const ending =
      outcome instanceof Setback ? execution && (await sendBack(execution, outcome, { events, usage })) : outcome;
    if (!ending) return false;
    if (execution && ending.status === "rejected" && (await tryNewSeed(execution, ending, { events, usage })))
      return false;
    const isJobAtFault = ending.status === "failed" && !ending.outputs;
    const log = execution?.job && isJobAtFault ? await readBackendLog(execution, ending.error) : undefined;
    await sealRun(deps, id, { ...ending, events, usage, log, jobEndedAt: execution?.job && endOf(execution.job) });
    return true;
  } finally {
    unsubscribe();
    halt.abort();
  }
}

/** Keys that cannot be decrypted are soon put right, and the job runs on meanwhile. */
async function awaitConnection(
  { backends, settings, stopping }: Deps,
  post: Post,
  canceled: AbortSignal,
): Promise<Connection> {
  const until = Date.now() + settings.backendWaitMs;
  for (;;) {
    try {
      return await backends.get(post.backend);
    } catch (error) {
      if (!(error instanceof BackendError) || canceled.aborted || Date.now() >= until) throw error;
      await sleep(RECONNECT_MS, undefined, { signal: stopping });
    }
  }
}
