import { setTimeout as sleep } from "node:timers/promises";
import { BackendError } from "@gesso/comfy";
import { toGessoError } from "../../errors.ts";
import { advanceRun } from "../advance-run.ts";
import { stamp } from "../run-event.ts";
import { UNFINISHED } from "../status.ts";
import { type Execution, Setback } from "./execution.ts";

const RETRY_MS = 1000;
const FAULT_WAIT_MS = 30_000;

/** Repeats the fetching of a finished job's file while its backend is unwell or our disk is full, so that the work is not lost. */
export async function outlastOutage<Result>(execution: Execution, call: () => Promise<Result>): Promise<Result> {
  const { deps, run, plan, post, connection, canceled } = execution;
  const { backendWaitMs, backendGoneMs } = deps.settings;
  let since: number | undefined;
  for (;;) {
    try {
      return await unlessAborted(call(), canceled);
    } catch (error) {
      const cause = error instanceof BackendError ? error.code : undefined;
      const isDown = cause === "unreachable" || cause === "busy";
      const { code, message } = toGessoError(error);
      const mayPass = isDown || cause === "bad_reply" || code === "disk_full";
      if (!mayPass || deps.stopping.aborted || connection.isClosed) throw error;
      const limitMs = isDown ? backendWaitMs : Math.min(FAULT_WAIT_MS, backendWaitMs);
      const waitedMs = Date.now() - (since ?? Date.now());
      if (isDown && waitedMs > backendGoneMs && !plan.paid && (await post.hasAlternative()))
        throw new Setback("gone", { code: "lost", message: `The job's files could not be fetched. ${message}` });
      if (waitedMs >= limitMs) throw error;
      if (since === undefined) {
        since = Date.now();
        const waiting = `${message} The run waits for up to ${Math.round(limitMs / 1000)} seconds.`;
        const events = [stamp({ type: "waiting", message: waiting })];
        // On a full disk this cannot be written either, which must not end the wait.
        await advanceRun(deps, run.id, { from: UNFINISHED, events }).catch(() => false);
      }
      await unlessAborted(sleep(RETRY_MS, undefined, { signal: deps.stopping }), canceled);
    }
  }
}

/** Stops waiting for a transfer, which ends by its own time limit. */
export function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
