import type { JobEvent, JobResult } from "@gesso/comfy";
import { childAbort } from "../child-abort.ts";
import type { Execution } from "./execution.ts";

// A ComfyUI whose worker has died takes a cancel and then lists the job as running for ever.
const CANCEL_GRACE_MS = 30_000;

/** Waits for a job to end, and passes a wish to cancel it on to the backend. */
export async function followJob(
  { deps, backend, canceled }: Execution,
  id: string,
  onEvent: (event: JobEvent) => void,
): Promise<JobResult> {
  const waiting = childAbort(deps.stopping);
  const giveUp = () => waiting.abort();
  let grace: NodeJS.Timeout | undefined;
  const cancel = () => {
    grace = setTimeout(giveUp, Math.min(CANCEL_GRACE_MS, deps.settings.backendWaitMs));
    // A backend that cannot be told to stop cannot be waited for either.
    backend.cancel(id).catch(giveUp);
  };
  if (canceled.aborted) cancel();
  canceled.addEventListener("abort", cancel);
  try {
    return await backend.follow(id, { signal: waiting.signal, onEvent });
  } finally {
    canceled.removeEventListener("abort", cancel);
    clearTimeout(grace);
    giveUp();
  }
}
