import type { Template } from "../template.ts";

/** What depends on a parameter, and so what is lost with it. */
export function describeUses({ presets, samples }: Template, name: string): string {
  const users = [
    ...presets.filter(({ values }) => Object.hasOwn(values, name)).map((preset) => `preset "${preset.name}"`),
    ...samples.filter(({ inputs }) => Object.hasOwn(inputs, name)).map((sample) => `sample "${sample.name}"`),
  ];
  const named = users.length > 4 ? [...users.slice(0, 3), `${users.length - 3} more`] : users;
  const list = new Intl.ListFormat("en-GB").format(named);
  const lost = named.length > 0 ? `${list} ${users.length === 1 ? "loses its" : "lose their"} value for it, and ` : "";
  return `Without it, ${lost}apps that pass ${name} will be refused.`;
}
