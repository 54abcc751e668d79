import type { Prompt } from "@gesso/graph-core";
import { isLink, nodeLabel } from "@gesso/graph-core";
import { valueAt } from "./params/bind.ts";
import { checkValue } from "./params/check-value.ts";
import type { Param } from "./params/param.ts";
import { takesFile } from "./params/param.ts";
import type { Template } from "./template.ts";
import { targetKey } from "./wiring.ts";

/** Everything that makes a template disagree with itself or with its prompt, a sentence each. */
export function checkTemplate(template: Template, prompt: Prompt | null): string[] {
  const { params, outputs, presets } = template;
  return [
    ...repeatedNames("parameters", params),
    ...repeatedNames("outputs", outputs),
    ...repeatedNames("presets", presets),
    ...params.flatMap(checkLimits),
    ...checkPresets(template),
    ...(prompt ? checkTargets(params, prompt) : []),
    ...outputs
      .filter(({ node }) => prompt && !Object.hasOwn(prompt, node))
      .map(({ name, node }) => `Output ${name}: no node #${node} runs in this workflow.`),
  ];
}

function repeatedNames(what: string, items: { name: string }[]): string[] {
  const names = items.map((item) => item.name);
  return [...new Set(names.filter((name, at) => names.indexOf(name) !== at))].map(
    (name) => `Two ${what} are named ${name}. Rename one.`,
  );
}

function checkLimits(param: Param): string[] {
  const { name, min, max } = param;
  if (min !== undefined && max !== undefined && min > max)
    return [`Parameter ${name}: min ${min} is above max ${max}.`];
  if (param.type === "choice" && !param.options?.length) return [`Parameter ${name}: a choice needs options.`];
  if (param.default === undefined) return [];
  if (takesFile(param))
    return [`Parameter ${name}: a file cannot have a default. Remove the default, or the parameter.`];
  const checked = checkValue(param, param.default);
  return "problem" in checked ? [`Parameter ${name}: its default ${checked.problem}.`] : [];
}

function checkPresets({ params, presets }: Template): string[] {
  return presets.flatMap((preset) =>
    Object.entries(preset.values).flatMap(([name, value]) => {
      const param = params.find((candidate) => candidate.name === name);
      const checked = param ? checkValue(param, value) : { problem: "is not a parameter" };
      return "problem" in checked ? [`Preset "${preset.name}": ${name} ${checked.problem}.`] : [];
    }),
  );
}

function checkTargets(params: Param[], prompt: Prompt): string[] {
  const owners = new Map<string, string>();
  return params.flatMap(({ name, targets }) =>
    targets.flatMap((target) => {
      const place = `Parameter ${name}: ${nodeLabel(prompt, target.node)} · ${target.input}`;
      const value = valueAt(prompt, target);
      const owner = owners.get(targetKey(target));
      owners.set(targetKey(target), name);
      if (value === undefined) return [`${place} is not among the inputs that run.`];
      if (isLink(value)) return [`${place} is wired to another node, so a parameter cannot set it.`];
      return owner === undefined ? [] : [`${place} is already set by ${owner}.`];
    }),
  );
}
