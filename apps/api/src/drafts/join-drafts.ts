import { compile, WorkflowError } from "@gesso/graph-core";
import type { Conflict, MergeOptions, Three } from "@gesso/graph-core/compare";
import { mergeTemplates, type Template, type TemplateMerge, type TemplateState } from "@gesso/templates";
import { z } from "zod";
import { authoringCatalog } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { mergeDrawn } from "../history/merge-drawn.ts";
import { type Preview, previewPlan, settlingSchema } from "../history/plan.ts";
import { takeSnapshot } from "../runs/snapshots.ts";
import { isSameData } from "../storage/document.ts";
import { unfinishedSchema } from "./draft.ts";
import { joinUnfinished } from "./join-unfinished.ts";

/** Two states of a draft, and the one that both began from. */
export const joinSchema = z.object({
  base: unfinishedSchema,
  ours: unfinishedSchema,
  theirs: unfinishedSchema,
  choices: settlingSchema.shape.choices,
});

type Request = z.infer<typeof joinSchema>;

/** Merges two states of a draft, and writes nothing. The result is null while a conflict is open. */
export async function joinDrafts(deps: Deps, request: Request): Promise<{ template: Template | null }> {
  const { base, ours, theirs } = request;
  if (isSameData(ours, base) || isSameData(ours, theirs)) return { template: theirs };
  if (isSameData(theirs, base)) return { template: ours };
  return { template: (await plan(deps, request)).merged?.template ?? null };
}

/** The same merge, with all that it takes to settle its conflicts. */
export async function previewJoin(deps: Deps, request: Request): Promise<Preview & { template: Template | null }> {
  const merge = await plan(deps, request);
  const status = merge.merged ? "clean" : "conflicts";
  const preview = await previewPlan(deps, { ...merge, status, branch: "", parents: [], message: "" });
  return { ...preview, template: merge.merged?.template ?? null };
}

async function plan(deps: Deps, { choices, ...drafts }: Request) {
  const options = { catalog: await authoringCatalog(deps), limits: deps.settings.limits, choices };
  const stateOf = (template: Template) =>
    takeSnapshot({ template, ...compile(template.graph, options.catalog, options.limits) }, undefined);
  const three = { base: stateOf(drafts.base), ours: stateOf(drafts.ours), theirs: stateOf(drafts.theirs) };
  const merge = (drawn: Three<TemplateState>): TemplateMerge => {
    const template = joinUnfinished(drawn, options);
    if (!template) return mergeTemplates(drawn, options);
    const { prompt, variables } = compile(template.graph, options.catalog, options.limits);
    return { merged: { template, prompt, variables, findings: [] }, conflicts: [] };
  };
  try {
    return { ...three, ...mergeDrawn(three, options, merge) };
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error;
    return { ...three, ...chooseWhole(three, options, error.message) };
  }
}

/** Drafts that are too broken to merge can still be chosen between. */
function chooseWhole(
  three: Three<ReturnType<typeof takeSnapshot>>,
  { choices }: MergeOptions,
  why: string,
): TemplateMerge {
  const given = choices?.whole;
  const choice = typeof given === "string" ? given : undefined;
  const whole = { summary: "all of this side, without the other's edits" };
  const conflict: Conflict = {
    id: "whole",
    kind: "template",
    node: null,
    input: null,
    title: "The whole draft",
    message: `The two cannot be merged. ${why}`,
    base: { summary: "as it was" },
    ours: whole,
    theirs: whole,
    choice,
  };
  return { merged: choice ? { ...three[choice], findings: [] } : null, conflicts: [conflict] };
}
