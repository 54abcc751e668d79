import { WorkflowError } from "@gesso/graph-core";
import { titleFromName } from "../address.ts";
import { type Inputs, nameSchema } from "../params/param.ts";
import type { Template } from "../template.ts";
import { withParams } from "../with-params.ts";

const NOUNS = { params: "parameter", outputs: "output", presets: "preset", samples: "sample" };

/** The template with one of its parts under a new name, wherever that is used. A refusal throws `WorkflowError`. */
export function rename(
  template: Template,
  part: keyof typeof NOUNS,
  { from, to }: { from: string; to: string },
): Template {
  if (from === to) return template;
  const refusal = checkName(template, part, to);
  if (refusal) throw new WorkflowError("bad_name", refusal);
  const named = <T extends { name: string }>(items: T[]) =>
    items.map((item) => (item.name === from ? { ...item, name: to } : item));
  const { params, outputs, presets, samples, policy } = template;
  if (part === "outputs") return { ...template, outputs: named(outputs) };
  if (part === "samples") return { ...template, samples: named(samples) };
  if (part === "presets") {
    const following = samples.map((sample) => (sample.preset === from ? { ...sample, preset: to } : sample));
    return { ...template, presets: named(presets), samples: following };
  }
  const swap = (name: string) => (name === from ? to : name);
  const keyed = (values: Inputs) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [swap(name), value]));
  return {
    ...template,
    // A label that only spelled out the old name was nobody's choice.
    params: named(params).map((param) =>
      param.name === to && param.label === titleFromName(from) ? { ...param, label: titleFromName(to) } : param,
    ),
    presets: presets.map((preset) => ({ ...preset, values: keyed(preset.values) })),
    samples: samples.map((sample) => ({ ...sample, inputs: keyed(sample.inputs) })),
    ...(policy?.exempt && { policy: { ...policy, exempt: policy.exempt.map(swap) } }),
  };
}

function checkName(template: Template, part: keyof typeof NOUNS, name: string): string | undefined {
  if (name.trim() === "") return "Give it a name.";
  if (template[part].some((item) => item.name === name)) return `Another ${NOUNS[part]} has this name.`;
  if (part === "presets" || part === "samples") return name.length > 200 ? "Use up to 200 characters." : undefined;
  return nameSchema.safeParse(name).success
    ? undefined
    : "Use up to 64 letters, digits, _ and -, starting with a letter.";
}

/** The template without a parameter, in its presets, samples and policy too. */
export function removeParam(template: Template, name: string): Template {
  const params = template.params.filter((param) => param.name !== name);
  return withParams(template, params, [name]);
}

/** The template without a preset. Samples that used it take its values as their own. */
export function removePreset(template: Template, name: string): Template {
  const values = template.presets.find((preset) => preset.name === name)?.values;
  return {
    ...template,
    presets: template.presets.filter((preset) => preset.name !== name),
    samples: template.samples.map((sample) =>
      sample.preset === name ? { name: sample.name, inputs: { ...values, ...sample.inputs } } : sample,
    ),
  };
}
