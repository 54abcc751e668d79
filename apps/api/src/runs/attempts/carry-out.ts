import type { JobResult } from "@gesso/comfy";
import { nodeLabel } from "@gesso/graph-core";
import { readRecord } from "../run-record.ts";
import type { Ending } from "../seal-run.ts";
import { createDownloader } from "./downloader.ts";
import { type Execution, RunFailure, Setback } from "./execution.ts";
import { followJob } from "./follow-job.ts";
import type { Recorder } from "./recorder.ts";
import { resumeAttempt } from "./resume-attempt.ts";
import { startAttempt } from "./start-attempt.ts";
import { stopJob } from "./stop-job.ts";
import { storeOutputs } from "./store-outputs.ts";
import { ranMsOf } from "./tally-usage.ts";

const DISK_FULL = /No space left on device|Disk quota exceeded|not enough space on the disk/i;

/** Takes one attempt from its sending to its stored outputs. Throws a `Setback` if another might do better. */
export async function carryOut(execution: Execution, recorder: Recorder): Promise<Ending> {
  const { deps, run, post, canceled } = execution;
  const job = run.status === "queued" ? await startAttempt(execution) : await resumeAttempt(execution);
  if ("status" in job) return job;
  // The record is read while the backend works, when it delays nobody.
  const reading = readRecord(deps.db, run.id).catch(() => undefined);
  const downloader = createDownloader(execution);
  const result = await followJob(execution, job, (event) => {
    recorder.record(event);
    downloader.notice(event);
  });
  const backend = `Backend "${post.backend}"`;
  switch (result.status) {
    case "succeeded": {
      post.onSuccess(ranMsOf(job));
      const outputs = await storeOutputs(execution, result.outputs, downloader);
      const { environmentKey } = job;
      return { status: "succeeded", outputs, cachedNodes: result.cachedNodes, environmentKey, record: await reading };
    }
    case "failed":
      throw nodeFailure(execution, result);
    case "canceled": {
      const message = `Someone stopped the job on backend "${post.backend}", outside Gesso.`;
      return { status: "canceled", ...(!canceled.aborted && { error: { code: "interrupted", node: null, message } }) };
    }
    case "stalled": {
      const message = `${backend} has stalled. ${result.message}`;
      post.onTrouble({ kind: "stalled", message });
      job.isAlive = !(await stopJob(execution, job));
      throw new Setback("stalled", { code: "stalled", message });
    }
    case "lost": {
      const cause = job.doubt ? `never took the job. ${job.doubt}` : "lost the job, which happens when it restarts.";
      throw new Setback("lost", { code: "lost", message: `${backend} ${cause}` });
    }
  }
}

function nodeFailure(
  { plan, post }: Execution,
  { node, exception, message, traceback }: JobResult & { status: "failed" },
): Error {
  const failed = `${node === null ? "The job" : nodeLabel(plan.prompt, node)} failed: ${message.trim() || exception}`;
  if (!DISK_FULL.test(message)) return new RunFailure("node_failed", failed, { node, traceback });
  const cause = `Backend "${post.backend}" has a full disk. Free some space there.`;
  post.onTrouble({ kind: "disk_full", message: cause });
  return new Setback("disk_full", { code: "disk_full", node, traceback, message: `${cause} ${failed}` });
}
