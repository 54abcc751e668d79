import { setTimeout as sleep } from "node:timers/promises";
import { BackendError } from "@gesso/comfy";
import { advanceRun } from "./advance-run.ts";
import type { Execution } from "./execution.ts";
import { stamp } from "./run-event.ts";
import { UNFINISHED } from "./status.ts";

const RETRY_MS = 1000;

/** Repeats a call while the backend is down, so that an accepted run outlasts a restart of it, or of the whole machine. */
export async function outlastOutage<Result>(
  { deps, run, canceled }: Execution,
  call: () => Promise<Result>,
): Promise<Result> {
  const { backendWaitMs } = deps.settings;
  let deadline: number | undefined;
  for (;;) {
    try {
      return await unlessAborted(call(), canceled);
    } catch (error) {
      if (!isOutage(error) || deps.stopping.aborted || Date.now() >= (deadline ?? Number.POSITIVE_INFINITY))
        throw error;
      if (deadline === undefined) {
        deadline = Date.now() + backendWaitMs;
        const message = `${error.message} The run waits for up to ${Math.round(backendWaitMs / 1000)} seconds.`;
        await advanceRun(deps, run.id, { from: UNFINISHED, events: [stamp({ type: "waiting", message })] });
      }
      await unlessAborted(sleep(RETRY_MS, undefined, { signal: deps.stopping }), canceled);
    }
  }
}

/** Whether a call failed because the backend did not answer. */
export function isOutage(error: unknown): error is BackendError {
  return error instanceof BackendError && error.code === "unreachable";
}

/** Stops waiting for a transfer, which ends by its own time limit. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
