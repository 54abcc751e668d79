import { getOwn, stringifyJson } from "@gesso/graph-core";
import type { Inputs } from "@gesso/templates";
import { advanceRun } from "../runs/advance-run.ts";
import type { Execution } from "../runs/attempts/execution.ts";
import { cacheKey, scopeOf } from "../runs/cache/cache-key.ts";
import { bindRun, type RunPlan } from "../runs/plan-run.ts";
import { type RunEvent, stamp } from "../runs/run-event.ts";
import { writeReport } from "../runs/run-report.ts";
import type { Ending, Usage } from "../runs/seal-run.ts";
import { searchWords } from "../runs/search-words.ts";
import { withBinding } from "../runs/with-binding.ts";
import { fromDocument } from "../storage/document.ts";
import { storedName } from "./store-delivery.ts";

/** Puts a rejected run back in the queue with a new seed, if its template asks for that. Says whether it did. */
export async function tryNewSeed(
  { deps, run, plan, revision, job, canceled }: Execution,
  { findings, outputs = [], error }: Ending,
  { events, usage }: { events: RunEvent[]; usage: Usage | undefined },
): Promise<boolean> {
  const { template } = revision;
  const { reseeding } = plan;
  const failing = template.outputs.filter(({ name }) =>
    findings?.gates.some(({ output, passed }) => output === name && !passed),
  );
  const allowed = Math.min(...failing.map(({ retries = 0 }) => retries));
  if (!reseeding || !job || canceled.aborted || failing.length === 0 || reseeding.tries >= allowed) return false;

  const earlier = fromDocument<Inputs>(run.inputs);
  const kept = Object.entries(earlier).filter(([name]) => !reseeding.seeds.includes(name));
  const request = { inputs: Object.fromEntries(kept), preset: plan.preset, poses: plan.askedPoses };
  const { inputs, binding } = await bindRun(deps.db, revision, request);
  const tries = reseeding.tries + 1;
  const pictures = outputs
    .filter(({ role, width }) => role === "asset" && width !== null)
    .map((file) => ({ ...file, role: "discarded", filename: storedName("discarded", `${tries}-${file.filename}`) }));
  const next: RunPlan = {
    ...withBinding(plan, binding),
    reseeding: { ...reseeding, tries, discarded: [...reseeding.discarded, ...pictures] },
  };
  const seed = getOwn(earlier, reseeding.seeds[0] ?? "") ?? plan.seed;
  const note = `Seed ${seed} was rejected. ${error?.message}`;
  return advanceRun(deps, run.id, {
    from: ["running"],
    set: {
      ...usage,
      status: "queued",
      retryAt: null,
      inputs: stringifyJson(inputs),
      plan: stringifyJson(next),
      report: writeReport(next),
      words: searchWords(inputs, next),
      cacheKey: run.cacheKey && cacheKey(next, template, scopeOf(run)),
    },
    events: [
      ...events,
      stamp({ type: "waiting", message: `${note}\nTrying new seed ${tries} of ${allowed}.` }),
      stamp({ type: "status", status: "queued" }),
    ],
    also: (tx) =>
      tx.attempt.updateMany({ where: { runId: run.id, number: job.number }, data: { setback: "rejected", note } }),
  });
}
