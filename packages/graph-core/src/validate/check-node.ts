import type { Catalog, InputSpec, NodeClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import { getOwn } from "../json/records.ts";
import { takesUndeclared } from "../packs/packs.ts";
import { isLink, type Prompt, type PromptNode, unwrapValue } from "../prompt/prompt.ts";
import { error, type Problem, quote, warning } from "../wording.ts";
import { checkLink } from "./check-link.ts";
import { checkValue } from "./check-value.ts";
import { closest } from "./closest.ts";
import { validatesItself } from "./self-validating.ts";

interface Scope {
  prompt: Prompt;
  catalog: Catalog;
}

/** Buttons and previews that ComfyUI's frontend writes into prompts. */
const BROWSER_STATE =
  /^(upload( .+)?|clear|choose \w+ to upload|audioUI|videopreview|preview(_text|_markdown|Mode)?|control_after_generate)$/;

/** What is wrong with each input of one node, by input name. */
export function checkNode(node: PromptNode, nodeClass: NodeClass, scope: Scope): [string, Problem][] {
  const specs = inputSpecs(nodeClass, node.inputs);
  const problems: [string, Problem][] = [];
  const declared = new Set<string>();
  const unused: string[] = [];
  for (const spec of specs) {
    declared.add(spec.name);
    if (!Object.hasOwn(node.inputs, spec.name)) unused.push(spec.name);
    const problem = checkInput(node, spec, scope);
    if (problem) problems.push([spec.name, problem]);
  }
  const wiredSelectors = specs.filter((spec) => spec.branches && isLink(getOwn(node.inputs, spec.name)));
  for (const [name, value] of Object.entries(node.inputs)) {
    if (declared.has(name) || BROWSER_STATE.test(name) || takesUndeclared(node.class_type, name)) continue;
    if (wiredSelectors.some((spec) => name.startsWith(`${spec.name}.`)) || (value === "" && nodeClass.isOutput))
      continue;
    const near = closest(name, unused);
    const next = near ? `Did you mean "${near}"?` : "Remove it, or check the version of the node.";
    problems.push([name, warning("unknown_input", `is not an input of this node, so it has no effect. ${next}`)]);
  }
  return problems;
}

function checkInput(node: PromptNode, spec: InputSpec, scope: Scope): Problem | undefined {
  const value = getOwn(node.inputs, spec.name);
  if (value === undefined) {
    if (spec.optional) return undefined;
    const usual = spec.default === undefined ? "" : `; its default is ${quote(spec.default)}`;
    const next = spec.widget ? `Give it a value${usual}.` : `Connect a node that gives ${spec.type}.`;
    return (spec.branches ? warning : error)("required_input_missing", `is required. ${next}`);
  }
  if (spec.undeclared) return undefined;
  if (Array.isArray(value)) return checkLink(value, spec, scope);
  const bounded = !validatesItself(node.class_type, spec.name);
  return checkValue(unwrapValue(value), spec, { bounded, listsFiles: scope.catalog.listsFiles });
}
