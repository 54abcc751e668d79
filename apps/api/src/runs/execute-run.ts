import type { JobResult } from "@gesso/comfy";
import { BackendError } from "@gesso/comfy";
import { nodeLabel } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { GessoError, toGessoError } from "../errors.ts";
import { fromDocument } from "../storage/document.ts";
import { advanceRun } from "./advance-run.ts";
import { createDownloader } from "./downloader.ts";
import type { Execution } from "./execution.ts";
import { RunFailure } from "./execution.ts";
import { failIfWithdrawn } from "./fail-withdrawn-runs.ts";
import { followJob } from "./follow-job.ts";
import type { Recorder } from "./recorder.ts";
import { createRecorder } from "./recorder.ts";
import { stamp } from "./run-event.ts";
import { readRecord } from "./run-record.ts";
import type { Ending } from "./seal-run.ts";
import { sealRun } from "./seal-run.ts";
import { readRevisionOf } from "./snapshots.ts";
import { startAttempt } from "./start-attempt.ts";
import type { RunError } from "./status.ts";
import { hasEnded } from "./status.ts";
import { storeOutputs } from "./store-outputs.ts";

const MAX_ATTEMPTS = 3;

/** Sends a queued run, or finds a running one again, and sees that attempt to its end. A stopping server leaves it as it is. */
export async function executeRun(deps: Deps, id: string): Promise<void> {
  const cancel = new AbortController();
  const unsubscribe = deps.events.subscribe(`cancel:${id}`, () => cancel.abort());
  try {
    const run = await deps.db.run.findUniqueOrThrow({ where: { id } });
    if (hasEnded(run.status) || (await failIfWithdrawn(deps, run))) return;
    if (run.cancelRequested) cancel.abort();
    const plan = fromDocument<Execution["plan"]>(run.plan);
    const recorder = createRecorder(deps, id, plan.prompt);
    let ending: Ending | undefined;
    try {
      const revision = await readRevisionOf(deps, run);
      const { client: backend } = await deps.backends.get(run.backend);
      ending = await attempt({ deps, run, plan, revision, backend, canceled: cancel.signal }, recorder);
    } catch (error) {
      if (deps.stopping.aborted) return;
      ending = cancel.signal.aborted
        ? { status: "canceled" }
        : { status: "failed", error: explain(deps, run.backend, error) };
    } finally {
      await recorder.stop();
    }
    if (ending) await sealRun(deps, id, { ...ending, events: recorder.unwritten() });
  } finally {
    unsubscribe();
  }
}

/** How the run ends, or nothing if it goes on. */
async function attempt(execution: Execution, recorder: Recorder): Promise<Ending | undefined> {
  const { deps, run, plan } = execution;
  const job = run.status === "queued" ? await startAttempt(execution) : await lastAttempt(execution);
  if (!job) return execution.canceled.aborted ? { status: "canceled" } : undefined;
  // The record is read while the backend works, when it delays nobody.
  const reading = readRecord(deps.db, run.id).catch(() => undefined);
  const downloader = createDownloader(execution);
  const result = await followJob(execution, job.promptId, (event) => {
    recorder.record(event);
    downloader.notice(event);
  });
  const endedAt = Date.now();
  switch (result.status) {
    case "succeeded":
      return {
        status: "succeeded",
        outputs: await storeOutputs(execution, result.outputs, downloader),
        cachedNodes: result.cachedNodes,
        jobEndedAt: endedAt,
        record: await reading,
      };
    case "failed":
      return { status: "failed", error: nodeError(execution, result), jobEndedAt: endedAt };
    case "canceled":
      return { status: "canceled", jobEndedAt: endedAt };
    case "lost": {
      if (execution.canceled.aborted) return { status: "canceled" };
      const cause = `Backend "${run.backend}" lost the job, which happens when it restarts.`;
      if (plan.paid)
        throw new RunFailure("lost", `${cause} It has paid nodes and may have run, so it was not sent again.`);
      if (job.number >= MAX_ATTEMPTS)
        throw new RunFailure("lost", `${cause} That was attempt ${job.number}: look for a crash in its log.`);
      await recorder.stop();
      const news = [
        stamp({ type: "waiting", message: `${cause} Sending it again.` }),
        stamp({ type: "status", status: "queued" }),
      ];
      await advanceRun(deps, run.id, {
        from: ["running"],
        set: { status: "queued" },
        events: [...recorder.unwritten(), ...news],
      });
      return undefined;
    }
  }
}

function lastAttempt({ deps, run }: Execution): Promise<{ promptId: string; number: number }> {
  return deps.db.attempt.findFirstOrThrow({ where: { runId: run.id }, orderBy: { number: "desc" } });
}

function nodeError(
  { plan }: Execution,
  { node, exception, message, traceback }: JobResult & { status: "failed" },
): RunError {
  const place = node === null ? "The job" : nodeLabel(plan.prompt, node);
  return { code: "node_failed", node, message: `${place} failed: ${message.trim() || exception}`, traceback };
}

function explain({ log }: Deps, backend: string, error: unknown): RunError {
  if (error instanceof RunFailure) return error.reason;
  if (error instanceof BackendError && error.code === "invalid_prompt") {
    const { message } = GessoError.listing("invalid_on_backend", error.findings, `Backend "${backend}" refused this:`);
    return { code: "invalid_on_backend", node: error.findings[0]?.node ?? null, message };
  }
  if (error instanceof BackendError || error instanceof GessoError) {
    return {
      code: error.code === "file_missing" ? "output_missing" : "backend_unavailable",
      node: null,
      message: error.message,
    };
  }
  log.error({ err: error }, "A run failed through a fault of Gesso's");
  return { code: "internal", node: null, message: toGessoError(error).message };
}
