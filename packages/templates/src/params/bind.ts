import type { Draw, Json, Prompt, Target, Variable } from "@gesso/graph-core";
import { isControl, resolveVariables } from "@gesso/graph-core";
import { fillBrandTokens } from "../policy/fill-brand-tokens.ts";
import type { Policy } from "../policy/policy.ts";
import { governs } from "../policy/policy.ts";
import type { Inputs, Param } from "./param.ts";

/** A value for one input of a prompt. */
export type Assignment = Target & { value: Json };

/** A frozen prompt with the ways in which a run can vary it. */
export interface Bindable {
  prompt: Prompt;
  variables: Variable[];
  params: Param[];
  policy?: Policy;
}

/**
 * Makes the prompt of one run from resolved inputs, and lists what it set. The revision's prompt is left untouched.
 * A caller's text is literal: wildcards are resolved only in text that is still the template's own.
 */
export function bind(
  { prompt, variables, params, policy }: Bindable,
  inputs: Inputs,
  run: Draw,
): { prompt: Prompt; resolved: Assignment[] } {
  const assignments = assignmentsOf(params, inputs);
  const open = variables.filter((variable) => {
    const bound = assignments.find(({ node, input }) => node === variable.node && input === variable.input);
    return !bound || (!isControl(variable) && bound.value === valueAt(prompt, variable));
  });
  const drawn = resolveVariables(assign(prompt, assignments), open, run);
  const final = policy?.tokens ? assign(drawn, brandedTexts(drawn, params, policy)) : drawn;
  return {
    prompt: final,
    resolved: open.map(({ node, input }) => ({ node, input, value: valueAt(final, { node, input }) ?? null })),
  };
}

/** Tokens are filled in last, since a default's wildcards may hold some. */
function brandedTexts(prompt: Prompt, params: Param[], policy: Policy): Assignment[] {
  return params
    .flatMap((param) => (governs(policy, param) ? param.targets : []))
    .flatMap((target) => {
      const text = valueAt(prompt, target);
      return typeof text === "string" ? { ...target, value: fillBrandTokens(text, policy) } : [];
    });
}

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
