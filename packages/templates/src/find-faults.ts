import type { Prompt, Target } from "@gesso/graph-core";
import { getOwn, isLink, nodeLabel } from "@gesso/graph-core";
import { valueAt } from "./params/assign.ts";
import { checkValue } from "./params/check-value.ts";
import type { Inputs, Param } from "./params/param.ts";
import { takesFile } from "./params/param.ts";
import { checkPolicy } from "./policy/check-policy.ts";
import type { Sample, Template } from "./template.ts";
import { targetKey } from "./wiring.ts";

/** One way in which a part of a template disagrees with another, or with the prompt. */
export interface Fault {
  /**
   * - `limits`: a parameter's own fields disagree
   * - `target`: a parameter or an output points at nothing
   * - `shared`: `rival` sets the same target
   * - `value`: the parameter `param` does not take what this part gives it, or is given nothing
   * - `policy`: the policy refuses what this part gives to `param`
   * - `preset`: a sample's preset is missing
   */
  cause: "limits" | "target" | "shared" | "value" | "policy" | "preset";
  part: "param" | "output" | "preset" | "sample" | "policy";
  name: string;
  param?: string;
  target?: Target;
  rival?: string;
  message: string;
}

/** The faults of a template whose names are unique. Targets are checked only where there is a prompt. */
export function findFaults(template: Template, prompt: Prompt | null): Fault[] {
  const { params, outputs, presets, samples } = template;
  return [
    ...params.flatMap((param) => checkLimits(template, param)),
    ...presets.flatMap(({ name, values }) => checkValues(template, { part: "preset", name }, values)),
    ...samples.flatMap((sample) => checkSample(template, sample)),
    ...checkExempt(template),
    ...(prompt ? checkTargets(params, prompt) : []),
    ...outputs
      .filter(({ node }) => prompt && !Object.hasOwn(prompt, node))
      .map(({ name, node }): Fault => {
        const message = `Output ${name}: no node #${node} runs in this workflow.`;
        return { cause: "target", part: "output", name, message };
      }),
  ];
}

function checkLimits(template: Template, param: Param): Fault[] {
  const { name, min, max } = param;
  const fault = (text: string, cause: Fault["cause"] = "limits"): Fault[] => [
    { cause, part: "param", name, param: name, message: `Parameter ${name}: ${text}.` },
  ];
  if (min !== undefined && max !== undefined && min > max) return fault(`min ${min} is above max ${max}`);
  if (param.type === "choice" && !param.options?.length) return fault("a choice needs options");
  if (param.default === undefined) return [];
  if (takesFile(param)) return fault("a file cannot have a default. Remove the default, or the parameter");
  const checked = checkValue(param, param.default);
  if ("problem" in checked) return fault(`its default ${checked.problem}`);
  const breach = checkPolicy(template, param, checked.value);
  return breach ? fault(`its default ${breach.problem}`, "policy") : [];
}

function checkValues({ params, policy }: Template, holder: Pick<Fault, "part" | "name">, values: Inputs): Fault[] {
  const title = `${holder.part === "preset" ? "Preset" : "Sample"} "${holder.name}"`;
  return Object.entries(values).flatMap(([name, value]): Fault[] => {
    const fault = (cause: Fault["cause"], problem: string) => [
      { ...holder, cause, param: name, message: `${title}: ${name} ${problem}.` },
    ];
    const param = params.find((candidate) => candidate.name === name);
    if (!param) return fault("value", "is not a parameter");
    const checked = checkValue(param, value);
    if ("problem" in checked) return fault("value", checked.problem);
    const breach = checkPolicy({ params, policy }, param, checked.value);
    return breach ? fault("policy", breach.problem) : [];
  });
}

function checkSample(template: Template, { name, preset, inputs }: Sample): Fault[] {
  const holder = { part: "sample", name } as const;
  const values = preset === undefined ? {} : template.presets.find((each) => each.name === preset)?.values;
  if (!values) return [{ ...holder, cause: "preset", message: `Sample "${name}": there is no preset "${preset}".` }];
  const unset = template.params.filter(
    (param) => (getOwn(inputs, param.name) ?? getOwn(values, param.name) ?? param.default) === undefined,
  );
  return [
    ...checkValues(template, holder, inputs),
    ...unset.map(({ name: param, type }): Fault => {
      const why = type === "seed" ? "or each run would draw another seed" : "as it has no default";
      return { ...holder, cause: "value", param, message: `Sample "${name}": ${param} needs a value, ${why}.` };
    }),
  ];
}

function checkExempt({ params, policy }: Template): Fault[] {
  return (policy?.exempt ?? [])
    .filter((name) => !params.some((param) => param.name === name && param.type === "text"))
    .map((param) => {
      const message = `The policy exempts ${param}, which is not a text parameter.`;
      return { cause: "value", part: "policy", name: "exempt", param, message };
    });
}

function checkTargets(params: Param[], prompt: Prompt): Fault[] {
  const owners = new Map<string, string>();
  return params.flatMap(({ name, targets }) =>
    targets.flatMap((target): Fault[] => {
      const place = `Parameter ${name}: ${nodeLabel(prompt, target.node)} · ${target.input}`;
      const at = { cause: "target", part: "param", name, target } as const;
      const value = valueAt(prompt, target);
      const rival = owners.get(targetKey(target));
      owners.set(targetKey(target), name);
      if (value === undefined) return [{ ...at, message: `${place} is not among the inputs that run.` }];
      if (isLink(value))
        return [{ ...at, message: `${place} is wired to another node, so a parameter cannot set it.` }];
      if (rival === undefined) return [];
      return [{ ...at, cause: "shared", rival, message: `${place} is already set by ${rival}.` }];
    }),
  );
}
