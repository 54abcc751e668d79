import { isJsonObject } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { isButton, takesUndeclared } from "../packs/packs.ts";
import { isLink } from "../prompt/prompt.ts";
import { type Problem, quote, warning } from "../wording.ts";
import { closest } from "./closest.ts";
import type { IndexedNode } from "./prompt-index.ts";

/** Buttons and previews that ComfyUI's frontend writes into prompts. */
const BROWSER_STATE =
  /^(upload( .+)?|clear|choose \w+ to upload|audioUI|videopreview|preview(_text|_markdown|Mode)?|control_after_generate)$/;

/** The inputs of a node that its class does not have, which the server drops without a word. */
export function unknownInputs({ node, nodeClass, specs }: IndexedNode): [string, Problem][] {
  const declared = new Set(specs.map(({ name }) => name));
  const unused = [...declared].filter((name) => !Object.hasOwn(node.inputs, name));
  const wiredSelectors = specs.filter((spec) => spec.branches && isLink(getOwn(node.inputs, spec.name)));
  return Object.entries(node.inputs).flatMap(([name, value]): [string, Problem][] => {
    if (declared.has(name) || takesUndeclared(node.class_type, name)) return [];
    if (BROWSER_STATE.test(name) || isButton(node.class_type, name)) return [];
    if (wiredSelectors.some((spec) => name.startsWith(`${spec.name}.`)) || (value === "" && nodeClass?.isOutput))
      return [];
    const problem = (next: string) =>
      warning("unknown_input", `is not an input of this node, so it has no effect. ${next}`);
    const member = isJsonObject(value) && unused.find((other) => other.startsWith(`${name}.`));
    if (member) return [[name, problem(`Write what it holds under flat names, such as ${quote(member)}.`)]];
    const selector = specs.find((spec) => spec.branches && name.startsWith(`${spec.name}.`))?.name;
    if (selector !== undefined && unused.includes(selector))
      return [[name, problem(`Choose a ${selector} that has it.`)]];
    const near = unused.find((other) => other.endsWith(`.${name}`)) ?? closest(name, unused);
    if (near === undefined) return [[name, problem("Remove it, or check the version of the node.")]];
    return [[name, { ...problem(`Did you mean ${quote(near)}?`), suggestion: { input: near } }]];
  });
}
