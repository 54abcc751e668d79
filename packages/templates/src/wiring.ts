import type { Catalog, Compiled, InputSpec, NodeClass, Prompt, Target } from "@gesso/graph-core";
import { findClass, inputSpecs, isLink } from "@gesso/graph-core";
import { valueAt } from "./params/assign.ts";

/** A compiled prompt with what is needed to follow its wires. */
export interface Wiring extends Pick<Compiled, "variables" | "shared"> {
  prompt: Prompt;
  catalog: Catalog;
}

/** The class of a node, if the catalog has it. */
export function classOf({ prompt, catalog }: Wiring, node: string): NodeClass | undefined {
  const name = prompt[node]?.class_type;
  return name === undefined ? undefined : findClass(catalog, name);
}

/** Whether a node is a sampler or guides one. A class that is not in the catalog may be. */
export function makesPicture(wiring: Wiring, node: string): boolean {
  return classOf(wiring, node)?.outputs.some(({ type }) => type === "LATENT" || type === "GUIDER") ?? true;
}

/** The declaration of one input, if the catalog has it. */
export function specOf(wiring: Wiring, { node, input }: Target): InputSpec | undefined {
  const nodeClass = classOf(wiring, node);
  return nodeClass && inputSpecs(nodeClass, wiring.prompt[node]?.inputs ?? {}).find((spec) => spec.name === input);
}

/** The inputs that a node has, in widget order, which a stored prompt's sorted keys no longer tell. */
export function inputsOf(wiring: Wiring, node: string): Target[] {
  const inputs = wiring.prompt[node]?.inputs ?? {};
  const nodeClass = classOf(wiring, node);
  const declared = nodeClass ? inputSpecs(nodeClass, inputs).map((spec) => spec.name) : [];
  const names = new Set([...declared.filter((name) => Object.hasOwn(inputs, name)), ...Object.keys(inputs)]);
  return [...names].map((input) => ({ node, input }));
}

/** The given nodes and all that feeds them, sources first. */
export function upstreamOf(wiring: Wiring, nodes: string[]): string[] {
  const seen = new Set<string>();
  const order: string[] = [];
  const stack = nodes.toReversed().map((node) => ({ node, done: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.done) order.push(top.node);
    if (seen.has(top.node) || !Object.hasOwn(wiring.prompt, top.node)) continue;
    seen.add(top.node);
    stack.push({ node: top.node, done: true });
    // The picture's own way is walked first, so that a base pass comes before its refiner, loaders and all.
    const carriesPicture = (target: Target) => Number(/^(LATENT|IMAGE)$/.test(specOf(wiring, target)?.type ?? ""));
    const inputs = inputsOf(wiring, top.node).toSorted((a, b) => carriesPicture(b) - carriesPicture(a));
    for (const target of inputs.toReversed()) {
      const value = valueAt(wiring.prompt, target);
      if (isLink(value)) stack.push({ node: value[0], done: false });
    }
  }
  return order;
}

/** Where an input's value is typed in: the input itself, or the constant wired to it. Nothing if it is computed. */
export function originOf(wiring: Wiring, target: Target, depth = 0): Target | undefined {
  const value = valueAt(wiring.prompt, target);
  if (!isLink(value)) return value === undefined ? undefined : target;
  const passed = depth < 64 ? passedThrough(wiring, value[0], depth + 1) : undefined;
  return passed && originOf(wiring, passed, depth + 1);
}

/** The input that a node hands on unchanged, if it is a constant or a switch whose position is known. */
export function passedThrough(wiring: Wiring, node: string, depth = 0): Target | undefined {
  const names = Object.keys(wiring.prompt[node]?.inputs ?? {});
  const [only] = names;
  if (names.length === 1 && only !== undefined && /^(value|string|seed)$/.test(only)) return { node, input: only };
  if (!names.includes("on_true") && !names.includes("on_false")) return undefined;
  const position = originOf(wiring, { node, input: "switch" }, depth);
  return position && { node, input: valueAt(wiring.prompt, position) ? "on_true" : "on_false" };
}

/** A key for sets and maps of targets. */
export function targetKey({ node, input }: Target): string {
  return JSON.stringify([node, input]);
}
