import type { Catalog, Limits } from "@gesso/graph-core";
import { diffWorkflows } from "@gesso/graph-core/compare";
import type { Template } from "../template.ts";
import { classGraph } from "./class-graph.ts";
import { Comparison } from "./comparison.ts";
import { fieldChange } from "./describe-change.ts";
import { diffNeeds } from "./diff-needs.ts";
import { diffOutputs } from "./diff-outputs.ts";
import { diffParams } from "./diff-params.ts";
import { diffPolicy } from "./diff-policy.ts";
import { diffPresets, diffSamples } from "./diff-presets.ts";
import { diffVariables } from "./diff-variables.ts";
import type { Impact, TemplateChange, TemplateDiff, TemplateState } from "./template-diff.ts";
import { IMPACTS } from "./template-diff.ts";

/** Everything that differs between two templates, each change classed for the apps that call them. */
export function diffTemplates(
  before: TemplateState,
  after: TemplateState,
  catalog: Catalog,
  limits?: Limits,
): TemplateDiff {
  const [was, now] = [before.template, after.template];
  const graph = diffWorkflows(
    { graph: was.graph, prompt: before.prompt },
    { graph: now.graph, prompt: after.prompt },
    catalog,
    limits,
  );
  const comparison = new Comparison(before, after, graph);
  const about = (field: "format" | "id" | "title" | "description", impact: Impact) =>
    fieldChange({ part: "about", name: null }, { field, from: was[field], to: now[field], impact });
  // Every field of a template and of its state must be here, or this does not compile.
  const byField: Record<keyof Template | Exclude<keyof TemplateState, "template" | "prompt">, TemplateChange[]> = {
    id: about("id", "breaking"),
    params: diffParams(comparison),
    outputs: diffOutputs(comparison),
    presets: diffPresets(was, now),
    policy: diffPolicy(was, now),
    graph: classGraph(comparison),
    variables: diffVariables(comparison),
    samples: diffSamples(was, now),
    format: about("format", "cosmetic"),
    title: about("title", "cosmetic"),
    description: about("description", "cosmetic"),
  };
  const own = Object.values(byField).flat();
  const altersResults = own.some(({ impact }) => impact === "changes-results");
  const template = [...own, ...diffNeeds([before, after], { catalog, limits, altersResults })].sort(
    (a, b) => IMPACTS.indexOf(a.impact) - IMPACTS.indexOf(b.impact),
  );
  return { ...graph, template, impact: template[0]?.impact ?? null };
}
