import type { Usage } from "../seal-run.ts";
import type { Execution, SentJob } from "./execution.ts";

const HOUR_MS = 3_600_000;

/** What a run has used in all, with this attempt. Nothing if it never started, or the sandbox drew it. */
export async function tallyUsage({ deps, run, post, job }: Execution): Promise<Usage | undefined> {
  if (run.placeholder || job?.startedAt === undefined) return undefined;
  const price = (await deps.backends.registered()).find(({ name }) => name === post.backend)?.pricePerHour ?? null;
  const ms = ranMsOf(job);
  return { gpuMs: (run.gpuMs ?? 0) + ms, cost: price === null ? run.cost : (run.cost ?? 0) + (ms / HOUR_MS) * price };
}

/** How long a job ran: by its backend's clock, or else by ours. */
export function ranMsOf({ ranMs, startedAt, endedAt = Date.now() }: SentJob): number {
  return Math.max(0, Math.round(ranMs ?? endedAt - (startedAt ?? endedAt)));
}

/** When a job ended, by our clock. We hear of it late if ComfyUI collects garbage first, which is no node's time. */
export function endOf({ ranMs, startedAt, endedAt }: SentJob): number | undefined {
  return ranMs === undefined || startedAt === undefined ? endedAt : Math.min(startedAt + ranMs, endedAt ?? Date.now());
}
