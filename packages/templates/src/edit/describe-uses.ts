import type { Template } from "../template.ts";

/** What depends on a parameter, and so what is lost with it. */
export function describeUses({ presets, samples }: Template, name: string): string {
  const users = [
    ...presets.filter(({ values }) => Object.hasOwn(values, name)).map((preset) => `preset "${preset.name}"`),
    ...samples.filter(({ inputs }) => Object.hasOwn(inputs, name)).map((sample) => `sample "${sample.name}"`),
  ];
  const named = users.length > 4 ? [...users.slice(0, 3), `${users.length - 3} more`] : users;
  const used = named.length > 0 ? `It is used by ${new Intl.ListFormat("en-GB").format(named)}. ` : "";
  return `${used}Without it, apps that pass ${name} will be refused.`;
}
