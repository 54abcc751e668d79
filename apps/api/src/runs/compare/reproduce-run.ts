import { stringifyJson } from "@gesso/graph-core";
import type { Inputs } from "@gesso/templates";
import type { Caller } from "../../access/caller.ts";
import { SANDBOX } from "../../backends/backend-pool.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { newId } from "../../new-id.ts";
import { fromDocument } from "../../storage/document.ts";
import { chooseBackend } from "../choose-backend.ts";
import { findNeeds } from "../find-needs.ts";
import type { RunPlan } from "../plan-run.ts";
import { termsOf } from "../prepare-run.ts";
import { queueRuns } from "../queue-runs.ts";
import { noSuchRun, refuseFreed, visibleRuns } from "../run-access.ts";
import { readRevisionOf } from "../snapshots.ts";
import { hasEnded } from "../status.ts";

/** Queues a run's exact prompt and files again, past every cache. By default it goes where it ran. Returns the new id. */
export async function reproduceRun(
  deps: Deps,
  caller: Caller,
  { id, backend: asked }: { id: string; backend?: string | null },
): Promise<string> {
  const original = await deps.db.run.findFirst({ where: { id, ...visibleRuns(caller) } });
  if (!original) throw noSuchRun(id);
  if (!hasEnded(original.status))
    throw new GessoError("not_finished", `Run ${id} is still ${original.status}. Reproduce it once it has ended.`);
  refuseFreed(original);

  const isStillThere =
    original.placeholder || (await deps.backends.registered()).some(({ name }) => name === original.backend);
  const backend = asked ?? (isStillThere ? original.backend : undefined);
  const revision = await readRevisionOf(deps, original);
  const earlier = fromDocument<RunPlan>(original.plan);
  const choice = await chooseBackend(deps, { prompt: earlier.prompt, params: revision.template.params, backend }).catch(
    (error) => {
      if (!(error instanceof GessoError) || asked || !backend) throw error;
      throw new GessoError(
        error.code,
        `${error.message}\nTo try another backend, run \`gesso reproduce ${id} --backend NAME\`.`,
        error.details,
      );
    },
  );
  const placeholder = choice.backend === SANDBOX;
  if (placeholder && !backend)
    throw new GessoError(
      "backend_unavailable",
      `${original.backend}, where ${id} ran, was removed. Connect a backend.`,
    );

  const plan = { ...earlier, ...findNeeds(choice.prompt, choice.catalog), prompt: choice.prompt, reseeding: null };
  const { templateId, revisionId, snapshotId, version, given, words } = original;
  const row = {
    ...{ templateId, revisionId, snapshotId, version, given, words },
    backend: choice.backend,
    placeholder,
    callerId: caller.id,
    caller: caller.name,
    reproduces: id,
    cacheKey: null,
    // ComfyUI's own cache is emptied first, which a job before it would fill again.
    ticket: stringifyJson({ ...termsOf(plan, choice, Boolean(backend)), needsIdle: true }),
  };
  const run = { id: newId("run"), inputs: fromDocument<Inputs>(original.inputs), plan, revision, row };
  await queueRuns(deps, [run]);
  return run.id;
}
