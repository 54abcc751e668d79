import type { Replacement } from "../catalog/catalog.ts";
import { getOwn, mapValues, setOwn } from "../json/records.ts";
import { isLink, type Prompt, type PromptNode, wrapValue } from "../prompt/prompt.ts";
import type { Fix } from "./fix.ts";
import { replacedInputs, replacedOutput } from "./map-replaced.ts";

/** The prompt with these fixes applied, in order. Nodes that they leave alone keep their identity. */
export function fixPrompt(prompt: Prompt, fixes: readonly Fix[]): Prompt {
  const fixed = { ...prompt };
  const replaced = new Map<string, Replacement>();
  for (const fix of fixes) {
    const node = getOwn(fixed, fix.node);
    if (!node) continue;
    if (fix.kind === "replace" && node.class_type === fix.from) replaced.set(fix.node, fix.to);
    setOwn(fixed, fix.node, fixNode(node, fix));
  }
  return replaced.size === 0 ? fixed : mapValues(fixed, (node) => followOutputs(node, replaced));
}

function fixNode(node: PromptNode, fix: Fix): PromptNode {
  const inputs = { ...node.inputs };
  switch (fix.kind) {
    case "replace":
      if (node.class_type !== fix.from) return node;
      return { ...node, class_type: fix.to.class, inputs: replacedInputs(inputs, fix.to, (value) => wrapValue(value)) };
    case "respell":
      if (getOwn(inputs, fix.input) !== fix.from) return node;
      setOwn(inputs, fix.input, fix.to);
      return { ...node, inputs };
    case "fill": {
      const missing = Object.entries(fix.values).filter(([name]) => !Object.hasOwn(inputs, name));
      for (const [name, value] of missing) setOwn(inputs, name, wrapValue(value));
      return missing.length > 0 ? { ...node, inputs } : node;
    }
  }
}

function followOutputs(node: PromptNode, replaced: ReadonlyMap<string, Replacement>): PromptNode {
  let isMoved = false;
  const inputs = mapValues({ ...node.inputs }, (value) => {
    if (!isLink(value)) return value;
    const replacement = replaced.get(value[0]);
    const output = replacement ? replacedOutput(value[1], replacement) : value[1];
    isMoved ||= output !== value[1];
    return [value[0], output];
  });
  return isMoved ? { ...node, inputs } : node;
}
