import { randomUUID } from "node:crypto";
import type { Environment } from "@gesso/comfy";
import type { JsonObject, Prompt } from "@gesso/graph-core";
import { exportFindings, exportWorkflow, stringifyJson, withValues } from "@gesso/graph-core";
import type { Assignment, Inputs } from "@gesso/templates";
import { assign, assignmentsOf, deliverParams, valueAt } from "@gesso/templates";
import { catalogOfGraph } from "../backends/authoring-catalog.ts";
import { findSentInput, sendInput } from "../backends/input-files.ts";
import { advanceRun } from "./advance-run.ts";
import type { Execution } from "./execution.ts";
import { isOutage, outlastOutage } from "./outlast-outage.ts";
import { stamp } from "./run-event.ts";

/** Uploads a run's files, records the attempt, and only then submits it. Nothing is sent if the run was canceled first. */
export async function startAttempt(execution: Execution): Promise<{ promptId: string; number: number } | undefined> {
  const { deps, run, plan, revision, backend, canceled } = execution;
  const [environment, names] = await outlastOutage(execution, () =>
    Promise.all([backend.environment({ reuse: true }), uploadFiles(execution)]),
  );
  const prefixes = freshFileNames(execution);
  const { params } = revision.template;
  const prompt = deliverParams(assign(plan.prompt, [...assignmentsOf(params, names), ...prefixes]), params);
  const workflow = await describeWorkflow(execution, prompt, prefixes);
  if (canceled.aborted || deps.stopping.aborted) return undefined;

  const id = randomUUID();
  const number = await recordAttempt(execution, { id, prompt, environment });
  if (!number) return undefined;
  // With no reply, the job may still have been queued under our id. Following it finds out.
  const promptId = await backend
    .submit({ id, prompt, workflow })
    .catch((error) => (isOutage(error) ? id : Promise.reject(error)));
  if (promptId !== id) await deps.db.attempt.updateMany({ where: { runId: run.id, number }, data: { promptId } });
  return { promptId, number };
}

async function recordAttempt(
  { deps, run }: Execution,
  job: { id: string; prompt: Prompt; environment: Environment },
): Promise<number> {
  let number = 0;
  await advanceRun(deps, run.id, {
    from: ["queued"],
    set: { status: "running", startedAt: run.startedAt ?? new Date() },
    events: [stamp({ type: "status", status: "running" })],
    async also(tx) {
      number = run.startedAt ? (await tx.attempt.count({ where: { runId: run.id } })) + 1 : 1;
      const [prompt, environment] = [stringifyJson(job.prompt), stringifyJson(job.environment)];
      const data = { runId: run.id, number, backend: run.backend, promptId: job.id, prompt, environment };
      await tx.attempt.create({ data, select: { number: true } });
    },
  });
  return number;
}

/** Sends the files of the parameters, and those that were put into a node in the editor, perhaps with another backend chosen. */
async function uploadFiles({ deps, plan, backend }: Execution): Promise<Inputs> {
  const names: Inputs = {};
  for (const file of plan.files) names[file.param] = await sendInput(deps, backend, file);
  for (const value of new Set(Object.values(plan.prompt).flatMap(({ inputs }) => Object.values(inputs)))) {
    const held = await findSentInput(deps.db, value);
    if (held) await sendInput(deps, backend, held);
  }
  return names;
}

/** With an unchanged prefix ComfyUI skips the saver and names an earlier file, which may be gone or be someone else's by now. */
function freshFileNames({ run, plan, revision }: Execution): Assignment[] {
  return revision.template.outputs.flatMap(({ node }) => {
    const target = { node, input: "filename_prefix" };
    const prefix = valueAt(plan.prompt, target);
    if (typeof prefix !== "string") return [];
    // A workflow that was imported from one of our own pictures has an earlier run's mark.
    return { ...target, value: `${prefix.replace(/_run-[0-9a-f]{10}$/, "")}_run-${run.id.slice(-10)}` };
  });
}

/** The graph with this run's values, which savers embed, so that the picture opens in ComfyUI as it was made. */
async function describeWorkflow(
  { deps, plan, revision: { template } }: Execution,
  prompt: Prompt,
  prefixes: Assignment[],
): Promise<JsonObject | undefined> {
  const catalog = await catalogOfGraph(deps, template.graph);
  if (exportFindings(template.graph, catalog).length > 0) return undefined;
  const targets = [...template.params.flatMap((param) => param.targets), ...plan.resolved, ...prefixes];
  const values = targets.map(({ node, input }) => ({ node, input, value: valueAt(prompt, { node, input }) ?? null }));
  return exportWorkflow(withValues(template.graph, values, catalog), catalog);
}
