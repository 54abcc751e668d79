import { setTimeout as sleep } from "node:timers/promises";
import type { JobEvent, JobResult } from "@gesso/comfy";
import { type Execution, RunFailure, type SentJob } from "./execution.ts";
import { JobGuard } from "./job-guard.ts";
import { stopJob } from "./stop-job.ts";

// In retry pauses: how long a submit that got no reply may still be on its way through a proxy.
const DOUBT_PAUSES = 5;

/** Waits for a job to end, and stops it if the run is canceled or its time is up. */
export async function followJob(
  execution: Execution,
  job: SentJob,
  listener: (event: JobEvent) => void,
): Promise<JobResult> {
  const { deps, connection } = execution;
  const guard = new JobGuard(execution, job);
  const { signal } = guard;
  const onEvent = (event: JobEvent) => {
    guard.notice(event);
    listener(event);
  };
  try {
    let result = await connection.client.follow(job.promptId, { signal, onEvent });
    const doubtMs = job.sentAt + deps.settings.retryMs * DOUBT_PAUSES - Date.now();
    if (result.status === "lost" && job.arrival === "unknown" && job.startedAt === undefined && doubtMs > 0) {
      await sleep(doubtMs, undefined, { signal });
      result = await connection.client.follow(job.promptId, { signal, onEvent });
    }
    if (result.status !== "lost") job.endedAt = Date.now();
    job.ranMs = result.ranMs;
    if (guard.verdict instanceof RunFailure && result.status !== "succeeded") throw guard.verdict;
    return result;
  } catch (error) {
    if (deps.stopping.aborted || connection.isClosed) throw error;
    // Nobody will fetch its result, so it must not go on using the backend, should that come back.
    if (!guard.isStopping) void stopJob(execution, job);
    throw guard.verdict ?? error;
  } finally {
    guard.release();
  }
}
