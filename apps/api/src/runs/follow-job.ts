import type { JobEvent, JobResult } from "@gesso/comfy";
import { childAbort } from "../child-abort.ts";
import type { Execution } from "./execution.ts";

/** Waits for a job to end, and passes a wish to cancel it on to the backend. */
export async function followJob(
  { deps, backend, canceled }: Execution,
  id: string,
  onEvent: (event: JobEvent) => void,
): Promise<JobResult> {
  const waiting = childAbort(deps.stopping);
  // A backend that cannot be told to stop cannot be waited for either.
  const cancel = () => void backend.cancel(id).catch(() => waiting.abort());
  if (canceled.aborted) cancel();
  canceled.addEventListener("abort", cancel);
  try {
    return await backend.follow(id, { signal: waiting.signal, onEvent });
  } finally {
    canceled.removeEventListener("abort", cancel);
    waiting.abort();
  }
}
