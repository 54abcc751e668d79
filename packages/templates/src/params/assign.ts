import type { Json, Prompt, Target } from "@gesso/graph-core";
import type { Inputs, Param } from "./param.ts";

/** A value for one input of a prompt. */
export type Assignment = Target & { value: Json };

/** Each input's value at each of its parameter's targets. */
export function assignmentsOf(params: Param[], inputs: Inputs): Assignment[] {
  return params.flatMap(({ name, targets }) => {
    const value = Object.hasOwn(inputs, name) ? inputs[name] : undefined;
    return value === undefined ? [] : targets.map((target) => ({ ...target, value }));
  });
}

/** A copy of a prompt with some inputs set. Untouched nodes keep their identity. */
export function assign(prompt: Prompt, assignments: Assignment[]): Prompt {
  const changed = new Map(Object.entries(prompt));
  for (const { node: id, input, value } of assignments) {
    const node = changed.get(id);
    if (!node) throw new Error(`The prompt has no node ${id}.`);
    changed.set(id, { ...node, inputs: { ...node.inputs, [input]: value } });
  }
  return Object.fromEntries(changed);
}

/** What one input of a prompt holds, if the prompt has it. */
export function valueAt(prompt: Prompt, { node, input }: Target): Json | undefined {
  const inputs = Object.hasOwn(prompt, node) ? prompt[node]?.inputs : undefined;
  return inputs && Object.hasOwn(inputs, input) ? inputs[input] : undefined;
}
