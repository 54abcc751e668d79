import { createHash } from "node:crypto";
import { stringifyJson } from "@gesso/graph-core";
import type { Caller } from "../../access/caller.ts";
import { SANDBOX } from "../../backends/backend-pool.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { candidateBackends, chooseBackend } from "../../runs/choose-backend.ts";
import { acceptRun } from "../../runs/create-run.ts";
import { findNeeds } from "../../runs/find-needs.ts";
import { bindRun } from "../../runs/plan-run.ts";
import { UNFINISHED } from "../../runs/status.ts";
import { changeReviews } from "../change-reviews.ts";
import { pairOf, type Review, seenOf } from "../review.ts";
import { type Ask, type PlannedSample, planSamples } from "./plan-samples.ts";

/** How samples are to be run. */
export interface Sampling {
  /** Someone has agreed to what paid nodes cost. */
  paid?: boolean;
  /** No earlier result is to be used. */
  fresh?: boolean;
}

/** One side of a sample on one backend: ready to run, or refused. */
type Trial = { ask: Ask; key: string; paid: boolean } | GessoError;

interface Pass extends Sampling {
  caller: Caller;
  began: Date;
}

/** Starts a review's samples on both of its revisions, in place of any that it had for them. */
export async function runSamples(deps: Deps, review: Review, sampling: Sampling = {}): Promise<void> {
  const { db, revisions } = deps;
  const { number: reviewNumber, beforeId, afterId } = review;
  const planned = await planSamples(db, beforeId ? await revisions.get(beforeId) : null, await revisions.get(afterId));
  const caller: Caller = { id: `review_${reviewNumber}`, name: `Review #${reviewNumber}`, role: "author" };
  const pass = { ...sampling, caller, began: new Date() };
  const rows: Awaited<ReturnType<typeof runSample>>[] = [];
  for (const sample of planned) rows.push(await runSample(deps, sample, pass));
  const where = { reviewNumber, pair: pairOf(seenOf(review)) };
  await changeReviews(deps, async (tx) => {
    await tx.reviewSample.deleteMany({ where });
    for (const row of rows) await tx.reviewSample.create({ data: { ...where, ...row, createdAt: pass.began } });
  });
}

async function runSample(deps: Deps, sample: PlannedSample, pass: Pass) {
  const { backend, before, after } = await chooseCommonBackend(deps, sample);
  const findRun = async (trial: Trial | null) => (isReady(trial) ? findEarlierRun(deps, trial.key, pass) : undefined);
  const costs = async (trial: Trial | null) =>
    isReady(trial) && trial.paid && backend !== SANDBOX && !(await findRun(trial));
  const isHeld = !pass.paid && ((await costs(before)) || (await costs(after)));

  async function start(trial: Trial | null): Promise<{ run?: string; refusal?: GessoError }> {
    if (!isReady(trial)) return { refusal: trial ?? undefined };
    const earlier = await findRun(trial);
    if (earlier || isHeld) return { run: earlier };
    const { revision, inputs, preset } = trial.ask;
    // A change to a pipeline alone is shown on the pictures that the other side has made.
    const cache = !pass.fresh && revision.template.outputs.some(({ pipeline, gates }) => pipeline || gates);
    const request = { id: revision.template.id, inputs, preset, backend, cache };
    const run = await attempt(acceptRun(deps, pass.caller, { request, revision, version: null, sampleKey: trial.key }));
    return typeof run === "string" ? { run } : { refusal: run };
  }

  const [was, now] = [await start(before), await start(after)];
  return {
    name: sample.name,
    backend,
    isHeld,
    // A sample that needs a file which nobody gave says nothing about the revision.
    isAtFault: now.refusal !== undefined && now.refusal.code !== "backend_unavailable" && !lacksInput(now.refusal),
    beforeRunId: was.run,
    beforeNote: was.refusal && explain(was.refusal),
    afterRunId: now.run,
    afterNote: now.refusal && explain(now.refusal),
  };
}

/** The first backend that takes both sides, or else the later one. The order is fixed, so that results can be reused. */
async function chooseCommonBackend(deps: Deps, sample: PlannedSample) {
  const options: { backend: string; before: Trial | null; after: Trial }[] = [];
  for (const backend of (await candidateBackends(deps)).sort()) {
    const tryOut = (ask: Ask) => attempt(prepare(deps, ask, backend));
    const option = {
      backend,
      before: sample.before && (await tryOut(sample.before)),
      after: await tryOut(sample.after),
    };
    if (isReady(option.after) && (!option.before || isReady(option.before))) return option;
    options.push(option);
  }
  const isDown = (trial: Trial) => !isReady(trial) && trial.code === "backend_unavailable";
  const rank = ({ before, after }: (typeof options)[number]) =>
    isReady(after) ? 3 : isDown(after) ? 2 : Number(isReady(before));
  return options.reduce((best, option) => (rank(option) > rank(best) ? option : best));
}

async function prepare(deps: Deps, ask: Ask, backend: string): Promise<Trial> {
  const { revision } = ask;
  const { id, params, outputs } = revision.template;
  // The time would only make each day's file names, and so its key, differ.
  const { binding } = await bindRun(deps.db, revision, ask, { time: new Date(0) });
  const { catalog, prompt } = await chooseBackend(deps, { prompt: binding.prompt, params, backend });
  const nodes = Object.entries(prompt).map(([node, { class_type, inputs }]) => [node, { class_type, inputs }]);
  const url = (await deps.backends.registered()).find(({ name }) => name === backend)?.url ?? null;
  const target = binding.report?.target ?? undefined;
  const decisive = stringifyJson(
    { id, backend, url, outputs, target, prompt: Object.fromEntries(nodes) },
    { sortKeys: true },
  );
  return { ask, key: createHash("sha256").update(decisive).digest("hex"), paid: findNeeds(prompt, catalog).paid };
}

async function findEarlierRun({ db }: Deps, sampleKey: string, { fresh, began }: Pass): Promise<string | undefined> {
  const isOwn = { createdAt: { gte: began } };
  const isGood = { status: { in: ["succeeded", "rejected", ...UNFINISHED] }, cancelRequested: false };
  const where = { sampleKey, OR: fresh ? [isOwn] : [isOwn, isGood] };
  return (await db.run.findFirst({ where, orderBy: { id: "desc" }, select: { id: true } }))?.id;
}

function isReady(trial: Trial | null): trial is Exclude<Trial, GessoError> {
  return trial !== null && !(trial instanceof GessoError);
}

function lacksInput({ details }: GessoError): boolean {
  return details.length > 0 && details.every(({ code }) => code === "required");
}

function explain(refusal: GessoError): string {
  return lacksInput(refusal) ? `${refusal.message}\nIn the editor, add a sample that gives it.` : refusal.message;
}

function attempt<Result>(step: Promise<Result>): Promise<Result | GessoError> {
  return step.catch((error) => {
    if (error instanceof GessoError) return error;
    throw error;
  });
}
