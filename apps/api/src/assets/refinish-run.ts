import { stringifyJson } from "@gesso/graph-core";
import type { Inputs } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { newId } from "../new-id.ts";
import type { Terms } from "../queue/ticket.ts";
import { resolveFor } from "../registry/resolve-for.ts";
import { cacheKey, scopeOf } from "../runs/cache/cache-key.ts";
import { readResult } from "../runs/cache/find-result.ts";
import { bindRun, type RunPlan } from "../runs/plan-run.ts";
import { queueRuns } from "../runs/queue-runs.ts";
import { noSuchRun, refuseFreed, visibleRuns } from "../runs/run-access.ts";
import { runRequestSchema } from "../runs/run-request.ts";
import { searchWords } from "../runs/search-words.ts";
import { readRevisionOf } from "../runs/snapshots.ts";
import { hasEnded } from "../runs/status.ts";
import { withBinding } from "../runs/with-binding.ts";
import { fromDocument } from "../storage/document.ts";
import { requireReferences } from "./require-references.ts";

/** Which revision's pipelines to use, and what to call the asset. */
export const refinishSchema = z.strictObject(runRequestSchema.pick({ ref: true, name: true }).shape);

/** Starts a run that takes an earlier one's pictures through another revision's pipelines and gates. No backend is needed. */
export async function refinishRun(
  deps: Deps,
  caller: Caller,
  { id, ref, name }: z.infer<typeof refinishSchema> & { id: string },
): Promise<string> {
  const original = await deps.db.run.findFirst({ where: { id, ...visibleRuns(caller) } });
  if (!original) throw noSuchRun(id);
  if (!hasEnded(original.status)) throw new GessoError("not_finished", `Run ${id} is still ${original.status}.`);
  refuseFreed(original);
  const source = await readResult(deps.db, id);
  if (!source) throw new GessoError("conflict", `Run ${id} got no pictures from its backend. Run the template anew.`);

  const { revision, version } = await resolveFor(deps, caller, { id: original.templateId, ref: ref ?? undefined });
  await requireReferences(deps.db, revision.template);
  const earlier = fromDocument<RunPlan>(original.plan);
  const request = { inputs: fromDocument<Inputs>(original.inputs), preset: earlier.preset, poses: earlier.askedPoses };
  const { inputs, binding } = await bindRun(deps.db, revision, request, {
    time: new Date(earlier.drawnAt),
    seed: earlier.seed,
    turn: earlier.turn,
  });
  const plan: RunPlan = { ...withBinding(earlier, binding), assetName: name ?? earlier.assetName, reseeding: null };
  const scope = scopeOf(original);
  const { template: was } = await readRevisionOf(deps, original);
  if (cacheKey(plan, revision.template, scope) !== cacheKey(earlier, was, scope)) {
    const differs = `${original.templateId}@${ref ?? "approved"} would generate another picture than ${id} did`;
    throw new GessoError("conflict", `${differs}, as more than its pipelines and gates has changed. Run it anew.`);
  }

  const { templateId, given, backend, placeholder } = original;
  const terms: Terms = { ...fromDocument<Terms>(original.ticket), usesCache: false };
  const row = {
    ...{ templateId, version, given, backend, placeholder },
    revisionId: revision.id,
    snapshotId: null,
    callerId: caller.id,
    caller: caller.name,
    cacheKey: null,
    words: searchWords(inputs, plan),
    ticket: stringifyJson(terms),
  };
  const run = { id: newId("run"), inputs, plan, revision, row, source, needsSource: true };
  await queueRuns(deps, [run]);
  return run.id;
}
