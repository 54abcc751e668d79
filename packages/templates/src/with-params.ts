import type { Inputs, Param } from "./params/param.ts";
import type { Template } from "./template.ts";

/** A template with these parameters, whose presets, samples and policy no longer name the ones in `removed`. */
export function withParams(template: Template, params: Param[], removed: string[]): Template {
  const stays = (name: string) => !removed.includes(name) || params.some((param) => param.name === name);
  const pruned = (values: Inputs) => Object.fromEntries(Object.entries(values).filter(([name]) => stays(name)));
  const { presets, samples, policy } = template;
  return {
    ...template,
    params,
    presets: presets.map((preset) => ({ ...preset, values: pruned(preset.values) })),
    samples: samples.map((sample) => ({ ...sample, inputs: pruned(sample.inputs) })),
    ...(policy?.exempt && { policy: { ...policy, exempt: policy.exempt.filter(stays) } }),
  };
}
