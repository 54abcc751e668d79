import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { BackendError, type Job } from "@gesso/comfy";
import { spellModelPaths, stringifyJson } from "@gesso/graph-core";
import type { Inputs } from "@gesso/templates";
import { sendInput } from "../../backends/input-files.ts";
import { advanceRun } from "../advance-run.ts";
import { reusableKey } from "../cache/cache-key.ts";
import { findResults, lookupOf } from "../cache/find-result.ts";
import type { RunEnvironment } from "../environment/run-environment.ts";
import { surveyEnvironment } from "../environment/survey-environment.ts";
import { stamp } from "../run-event.ts";
import type { Ending } from "../seal-run.ts";
import { composeJob } from "./compose-job.ts";
import type { Execution, SentJob } from "./execution.ts";
import { unlessAborted } from "./outlast-outage.ts";
import { stopJob } from "./stop-job.ts";

// ComfyUI empties its cache between jobs, so a prompt that comes on the heels of the request would still find it full.
const FORGET_MS = 300;

/** Uploads a run's files, records the attempt, and only then submits it. A run that needs no job gets its ending. */
export async function startAttempt(execution: Execution): Promise<SentJob | Ending> {
  const { deps, run, plan, connection, canceled } = execution;
  canceled.throwIfAborted();
  const spelled = spellModelPaths(plan.prompt, await unlessAborted(connection.catalog(), canceled));
  const environment = await unlessAborted(surveyEnvironment(connection, spelled), canceled);
  const environmentKey = reusableKey(environment, connection);
  const lookup = environmentKey && lookupOf(run);
  const [source] = lookup ? await findResults(deps.db, { ...lookup, environmentKey }) : [];
  if (source) return { status: "succeeded", source };

  const names = await unlessAborted(uploadFiles(execution), canceled);
  if (run.reproduces && (await connection.client.inspection.free({ models: false, cache: true })))
    await sleep(FORGET_MS);
  const number = run.startedAt ? (await deps.db.attempt.count({ where: { runId: run.id } })) + 1 : 1;
  const job = { id: randomUUID(), paid: plan.paid, ...(await composeJob(execution, { spelled, names, number })) };
  canceled.throwIfAborted();
  deps.stopping.throwIfAborted();
  // Whoever moved the run first has ended it, so this ending is never written.
  if (!(await recordAttempt(execution, { job, number, environment }))) return { status: "canceled" };
  execution.job = { number, environmentKey, promptId: job.id, sentAt: Date.now(), arrival: "unknown" };
  await submit(execution, job, execution.job);
  return execution.job;
}

function recordAttempt(
  { deps, run, post: { backend } }: Execution,
  { job, number, environment }: { job: Job; number: number; environment: RunEnvironment },
): Promise<boolean> {
  const texts = { prompt: stringifyJson(job.prompt), environment: stringifyJson(environment) };
  const data = { runId: run.id, number, backend, promptId: job.id, ...texts };
  return advanceRun(deps, run.id, {
    from: ["queued"],
    set: { status: "running", backend, startedAt: run.startedAt ?? new Date() },
    events: [stamp({ type: "status", status: "running" })],
    also: (tx) => tx.attempt.create({ data, select: { number: true } }),
  });
}

async function submit(execution: Execution, job: Job, sent: SentJob): Promise<void> {
  const { deps, run, post, connection } = execution;
  try {
    sent.promptId = await connection.client.submit(job);
    sent.arrival = "queued";
    post.onWell();
  } catch (error) {
    if (!(error instanceof BackendError)) throw error;
    if (!error.mayHaveArrived) sent.arrival = "unsent";
    // A prompt that was accepted in part may still be running.
    if (error.mayHaveArrived && error.code === "invalid_prompt") sent.isAlive = !(await stopJob(execution, sent));
    if (!error.mayHaveArrived || error.code === "invalid_prompt") throw error;
    // The job may be queued under our id all the same. Following it finds out.
    Object.assign(sent, { doubt: error.message, sentAt: Date.now() });
  }
  if (sent.promptId === job.id) return;
  const where = { runId: run.id, number: sent.number };
  await deps.db.attempt
    .updateMany({ where, data: { promptId: sent.promptId } })
    .catch((error) => deps.log.error({ err: error }, "A job's id could not be recorded"));
}

/** Sends the files of the parameters, and those that were put into a node in the editor. */
async function uploadFiles({ deps, plan, connection: { client } }: Execution): Promise<Inputs> {
  const names: Inputs = {};
  for (const file of plan.files) names[file.param] = await sendInput(deps, client, file);
  for (const file of plan.sentFiles) await sendInput(deps, client, file);
  return names;
}
