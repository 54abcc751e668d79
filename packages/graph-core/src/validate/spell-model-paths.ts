import { type Catalog, findClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { Json } from "../json/json.ts";
import { getOwn, mapValues, setOwn } from "../json/records.ts";
import type { Prompt } from "../prompt/prompt.ts";

/** The prompt with `/` and `\` in model names as this backend spells them. It never picks another model. */
export function spellModelPaths(prompt: Prompt, catalog: Catalog): Prompt {
  return mapValues(prompt, (node) => {
    const nodeClass = findClass(catalog, node.class_type);
    const inputs = { ...node.inputs };
    for (const { name, model, options = [] } of nodeClass ? inputSpecs(nodeClass, inputs) : []) {
      const value = getOwn(inputs, name);
      const spelled = model && typeof value === "string" ? otherSpelling(value, options) : undefined;
      if (spelled !== undefined) setOwn(inputs, name, spelled);
    }
    return { ...node, inputs };
  });
}

/** For a path that is not listed, the one option that differs from it in its separators alone. */
export function otherSpelling(path: string, options: Json[]): string | undefined {
  if (!/[/\\]/.test(path) || options.includes(path)) return undefined;
  const wanted = slashed(path);
  const [only, second] = options.filter((option) => typeof option === "string" && slashed(option) === wanted);
  return typeof only === "string" && second === undefined ? only : undefined;
}

/** A path with `/` between its folders, the form in which two are compared. */
export function slashed(path: string): string {
  return path.replaceAll("\\", "/");
}
