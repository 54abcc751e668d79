import type { Prompt } from "@gesso/graph-core";
import { findIdleParts } from "./assets/find-idle-parts.ts";
import { findFaults } from "./find-faults.ts";
import type { Template } from "./template.ts";

/** Everything that makes a template disagree with itself or with its prompt, a sentence each. */
export function checkTemplate(template: Template, prompt: Prompt | null): string[] {
  const { params, outputs, presets, samples } = template;
  return [
    ...Object.entries({ parameters: params, outputs, presets, samples }).flatMap(repeatedNames),
    ...[...findFaults(template, prompt), ...findIdleParts(template, prompt)].map(({ message }) => message),
  ];
}

function repeatedNames([what, items]: [string, { name: string }[]]): string[] {
  const names = items.map((item) => item.name);
  return [...new Set(names.filter((name, at) => names.indexOf(name) !== at))].map(
    (name) => `Two ${what} are named ${name}. Rename one.`,
  );
}
