import { type Catalog, findClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import { getOwn, mapValues, setOwn } from "../json/records.ts";
import type { Prompt } from "../prompt/prompt.ts";

/** The prompt with `/` and `\` in model names as this backend spells them. It never picks another model. */
export function spellModelPaths(prompt: Prompt, catalog: Catalog): Prompt {
  return mapValues(prompt, (node) => {
    const nodeClass = findClass(catalog, node.class_type);
    const inputs = { ...node.inputs };
    for (const { name, model, options = [] } of nodeClass ? inputSpecs(nodeClass, inputs) : []) {
      const value = getOwn(inputs, name);
      if (!model || typeof value !== "string" || options.includes(value)) continue;
      const spelled = options.find((option) => typeof option === "string" && slashed(option) === slashed(value));
      if (spelled !== undefined) setOwn(inputs, name, spelled);
    }
    return { ...node, inputs };
  });
}

function slashed(path: string): string {
  return path.replaceAll("\\", "/");
}
