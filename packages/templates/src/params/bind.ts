import type { Draw, Prompt, Variable } from "@gesso/graph-core";
import { isControl, resolveVariables } from "@gesso/graph-core";
import { fillBrandTokens } from "../policy/fill-brand-tokens.ts";
import { findPromptParam } from "../policy/find-prompt-param.ts";
import type { Policy } from "../policy/policy.ts";
import { governs } from "../policy/policy.ts";
import type { Output } from "../template.ts";
import { type Assignment, assign, assignmentsOf, valueAt } from "./assign.ts";
import { dressPrompt, type Extras, type PromptReport } from "./dress-prompt.ts";
import type { Inputs, Param } from "./param.ts";

/** A frozen prompt with the ways in which a run can vary it. */
export interface Bindable {
  prompt: Prompt;
  variables: Variable[];
  params: Param[];
  policy?: Policy;
  outputs?: Output[];
}

/** The prompt of one run, with what was set in it besides the inputs. */
export interface Bound {
  prompt: Prompt;
  /** What seed controls, wildcards and date tokens came to. */
  resolved: Assignment[];
  /** The canvas, as an asset tag or a size in the text shaped it. */
  sized: Assignment[];
  report: PromptReport | null;
}

/**
 * Makes the prompt of one run from resolved inputs, and lists what it set. The revision's prompt is left untouched.
 * A caller's text is literal: wildcards are resolved only in text that is still the template's own.
 */
export function bind(bindable: Bindable, inputs: Inputs, run: Draw & Extras): Bound {
  const { prompt, variables, params } = bindable;
  const assignments = assignmentsOf(params, inputs);
  const open = variables.filter((variable) => {
    const bound = assignments.find(({ node, input }) => node === variable.node && input === variable.input);
    return !bound || (!isControl(variable) && bound.value === valueAt(prompt, variable));
  });
  const drawn = resolveVariables(assign(prompt, assignments), open, run);
  const dressed = dressPrompt(withBrandTokens(drawn, bindable), bindable, run);
  const resolved = open.map(({ node, input }) => ({
    node,
    input,
    value: valueAt(dressed.prompt, { node, input }) ?? null,
  }));
  return { ...dressed, resolved };
}

/** Tokens are filled in after wildcards, since a default's may hold some. The prompt's own are filled in with its style. */
function withBrandTokens(prompt: Prompt, { params, policy }: Bindable): Prompt {
  if (!policy?.tokens) return prompt;
  const main = findPromptParam({ params, policy });
  const branded = params
    .flatMap((param) => (param !== main && governs(policy, param) ? param.targets : []))
    .flatMap((target) => {
      const text = valueAt(prompt, target);
      return typeof text === "string" ? { ...target, value: fillBrandTokens(text, policy) } : [];
    });
  return assign(prompt, branded);
}
