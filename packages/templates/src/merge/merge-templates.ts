import type { Json } from "@gesso/graph-core";
import type { MergeOptions, Three } from "@gesso/graph-core/compare";
import { mergeWorkflows } from "@gesso/graph-core/compare";
import type { TemplateState } from "../diff/template-diff.ts";
import { Arbiter } from "./arbiter.ts";
import { drawnWorkflows, keepFrozen, takeWhole } from "./keep-frozen.ts";
import { mergeParts } from "./merge-parts.ts";
import { settleOrphans } from "./settle-orphans.ts";
import type { Combined } from "./stage.ts";
import { Stage } from "./stage.ts";
import type { TemplateMerge } from "./template-merge.ts";
import { mapThree, prevailing } from "./three.ts";

/** Merges two lines of work on a template. A result agrees with itself and with its prompt, whatever was chosen. */
export function mergeTemplates(three: Three<TemplateState>, options: MergeOptions): TemplateMerge {
  const { workflow, arbiter } = mergeGraphs(three, options);
  if (!workflow) return { merged: null, conflicts: arbiter.conflicts };
  const first = new Stage(three, workflow);
  const parts = mergeParts(first, arbiter);
  // What is orphaned depends on how the conflicts before it are settled.
  if (!arbiter.isSettled) return { merged: null, conflicts: arbiter.conflicts };
  const { stage, template } = settleOrphans({ stage: first, template: parts }, { three, options, arbiter });
  const { prompt, variables, findings } = stage.workflow;
  const merged = arbiter.isSettled ? { template: stage.release(template), prompt, variables, findings } : null;
  return { merged, conflicts: arbiter.conflicts };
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
