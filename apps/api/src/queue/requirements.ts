import { type Catalog, findClass, inputSpecs, type Json, type Prompt, slashed, stringifyJson } from "@gesso/graph-core";

/** What a backend must offer to take a prompt: each class, with the listed values that it is given. */
export type Requirements = { type: string; choices: Record<string, string> }[];

/** The requirements of a prompt that this catalog accepts. They are the same for runs that differ in text and numbers. */
export function listRequirements(prompt: Prompt, catalog: Catalog): Requirements {
  const distinct = new Map<string, Requirements[number]>();
  for (const { class_type: type, inputs } of Object.values(prompt)) {
    const nodeClass = findClass(catalog, type);
    const chosen = (nodeClass ? inputSpecs(nodeClass, inputs) : []).flatMap(({ name, options, model, upload }) => {
      const value = inputs[name];
      if (typeof value !== "string" || upload) return [];
      // A value that passed without being listed is one that the node checks for itself.
      const isListed = model && !catalog.listsFiles ? true : options?.includes(value);
      return isListed ? [[name, value] as const] : [];
    });
    const requirement = { type, choices: Object.fromEntries(chosen) };
    distinct.set(stringifyJson(requirement), requirement);
  }
  return [...distinct.values()];
}

/** The first requirement that a catalog does not meet, in words. */
export function findUnmet(requirements: Requirements, catalog: Catalog): string | undefined {
  for (const { type, choices } of requirements) {
    const nodeClass = findClass(catalog, type);
    if (!nodeClass) return `the node ${type}`;
    for (const { name, options, model } of inputSpecs(nodeClass, choices)) {
      const value = Object.hasOwn(choices, name) ? choices[name] : undefined;
      if (value === undefined || !options || (model && !catalog.listsFiles)) continue;
      if (!options.some((option) => isSame(option, value))) return `"${value}" for ${type} · ${name}`;
    }
  }
  return undefined;
}

function isSame(option: Json, value: string): boolean {
  return option === value || (typeof option === "string" && slashed(option) === slashed(value));
}
