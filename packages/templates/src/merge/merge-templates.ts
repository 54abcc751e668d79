import type { Json } from "@gesso/graph-core";
import type { Conflict, MergeOptions, Three } from "@gesso/graph-core/compare";
import { mergeWorkflows } from "@gesso/graph-core/compare";
import type { TemplateState } from "../diff/template-diff.ts";
import { Arbiter } from "./arbiter.ts";
import type { Course } from "./find-overruled.ts";
import { findOverruled } from "./find-overruled.ts";
import { findRules } from "./find-rules.ts";
import { drawnWorkflows, keepFrozen, takeWhole } from "./keep-frozen.ts";
import { mergeParts } from "./merge-parts.ts";
import { settleOrphans } from "./settle-orphans.ts";
import type { Combined } from "./stage.ts";
import { Stage } from "./stage.ts";
import type { TemplateConflict, TemplateMerge } from "./template-merge.ts";
import { mapThree, prevailing } from "./three.ts";

/** Merges two lines of work on a template. A result agrees with itself and with its prompt, whatever was chosen. */
export function mergeTemplates(three: Three<TemplateState>, options: MergeOptions): TemplateMerge {
  const { workflow, arbiter } = mergeGraphs(three, options);
  if (!workflow) return { merged: null, conflicts: arbiter.conflicts };
  const stage = new Stage(three, workflow);
  const first = { stage, template: mergeParts(stage, arbiter) };
  // What is orphaned depends on how the conflicts before it are settled.
  const course = arbiter.isSettled
    ? settleOrphans(first, { three, options, arbiter })
    : { first, forks: [], last: first };
  const conflicts = annotate(arbiter.conflicts, course, options);
  if (!arbiter.isSettled) return { merged: null, conflicts };
  const { last } = course;
  const { prompt, variables, findings } = last.stage.workflow;
  return { merged: { template: last.stage.release(last.template), prompt, variables, findings }, conflicts };
}

function annotate(conflicts: Conflict[], course: Course, { catalog }: MergeOptions): TemplateConflict[] {
  if (conflicts.length === 0) return [];
  const overruled = findOverruled(conflicts, course);
  const open = new Set(conflicts.flatMap(({ id, choice }) => (choice === undefined ? id : [])));
  return conflicts.map((conflict) => {
    const rules = conflict.editable ? findRules(conflict, { ...course.first, catalog, open }) : [];
    return { ...conflict, ...(overruled.has(conflict.id) && { overruled: true }), ...(rules.length > 0 && { rules }) };
  });
}

/** While a conflict is open, `workflow` is only good for finding the other parts' conflicts. */
function mergeGraphs(three: Three<TemplateState>, options: MergeOptions): { workflow?: Combined; arbiter: Arbiter } {
  const frozen = mapThree(three, ({ template, prompt }) => [template.graph, prompt] as unknown as Json);
  const onlyEditor = Object.values(three).every(({ prompt }) => prompt) && prevailing(frozen);
  if (onlyEditor) return { workflow: takeWhole({ three, options }, onlyEditor), arbiter: new Arbiter(options, []) };

  const workflows = drawnWorkflows(three);
  const { merged, conflicts } = mergeWorkflows(workflows, options);
  const arbiter = new Arbiter(options, conflicts);
  if (merged) return { workflow: keepFrozen({ three, options, arbiter }, merged), arbiter };
  const tentative = mergeWorkflows(workflows, { ...options, prefer: "ours" }).merged;
  return { workflow: tentative ? { ...tentative, ...tentative.compiled } : undefined, arbiter };
}
