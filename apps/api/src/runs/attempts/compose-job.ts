import type { Job } from "@gesso/comfy";
import { exportFindings, exportWorkflow, type JsonObject, type Prompt, withValues } from "@gesso/graph-core";
import {
  type Assignment,
  assign,
  assignmentsOf,
  deliverParams,
  type Inputs,
  posedParams,
  valueAt,
  withCopies,
} from "@gesso/templates";
import { catalogOfGraph } from "../../backends/authoring-catalog.ts";
import { withRunMark } from "../run-mark.ts";
import type { Execution } from "./execution.ts";

/** What is sent for an attempt: the prompt in its backend's spelling, with the names that its files have there. */
export async function composeJob(
  execution: Execution,
  { spelled, names, number }: { spelled: Prompt; names: Inputs; number: number },
): Promise<Pick<Job, "prompt" | "workflow">> {
  const prefixes = freshFileNames(execution, number);
  const params = posedParams(spelled, execution.revision.template.params);
  const prompt = deliverParams(assign(spelled, [...assignmentsOf(params, names), ...prefixes]), params);
  return { prompt, workflow: await describeWorkflow(execution, prompt, prefixes) };
}

/** With an unchanged prefix ComfyUI skips the saver and names an earlier file, which may be gone or be someone else's by now. */
function freshFileNames({ run, plan, revision }: Execution, attempt: number): Assignment[] {
  const savers = revision.template.outputs.flatMap(({ node }) => withCopies(plan.prompt, node));
  return savers.flatMap((node) => {
    const target = { node, input: "filename_prefix" };
    const prefix = valueAt(plan.prompt, target);
    return typeof prefix === "string" ? { ...target, value: withRunMark(prefix, run.id, attempt) } : [];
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
  const targets = [...template.params.flatMap((param) => param.targets), ...plan.resolved, ...plan.sized, ...prefixes];
  const values = targets.map(({ node, input }) => ({ node, input, value: valueAt(prompt, { node, input }) ?? null }));
  return exportWorkflow(withValues(template.graph, values, catalog), catalog);
}
