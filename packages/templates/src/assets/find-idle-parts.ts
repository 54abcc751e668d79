import { type Prompt, sameJson } from "@gesso/graph-core";
import { nodesBetween } from "../params/poses.ts";
import { findPromptParam } from "../policy/find-prompt-param.ts";
import { governs } from "../policy/policy.ts";
import { readSize } from "../policy/read-size.ts";
import type { Template } from "../template.ts";

/** A style or a list of poses that could have no effect. */
export interface IdlePart {
  part: "output" | "preset";
  name: string;
  message: string;
}

const NO_PROMPT = "Expose the prompt as a text parameter";

/** The styles and poses that no run could honour. What reaches an output is checked only where there is a prompt. */
export function findIdleParts(template: Template, prompt: Prompt | null): IdlePart[] {
  const param = findPromptParam(template);
  const posed = template.outputs.filter(({ pipeline }) => pipeline?.frames?.poses);
  const from = param?.targets.map(({ node }) => node) ?? [];
  const policy = param && governs(template.policy, param) ? template.policy : undefined;
  const ofPresets = template.presets.flatMap(({ name, style }): IdlePart[] => {
    if (style === undefined) return [];
    const problem = param
      ? readSize(style, policy).problem
      : `has no prompt to be added to. ${NO_PROMPT}, or remove the style`;
    return problem ? [{ part: "preset", name, message: `Preset "${name}": its style ${problem}.` }] : [];
  });
  const ofOutputs = posed.flatMap(({ name, node, pipeline }): IdlePart[] => {
    const idle = (problem: string): IdlePart[] => [{ part: "output", name, message: `Output ${name}: ${problem}.` }];
    if (!param) return idle(`its poses have no prompt to be added to. ${NO_PROMPT}, or remove the poses`);
    if (!sameJson(pipeline?.frames?.poses, posed[0]?.pipeline?.frames?.poses))
      return idle(`its poses differ from those of ${posed[0]?.name}, and a run has one list. Make them the same`);
    const isPlaced = prompt && [node, ...from].every((id) => Object.hasOwn(prompt, id));
    return isPlaced && nodesBetween(prompt, { from, to: [node] }).size === 0
      ? idle(`the parameter ${param.name} does not reach it, so every pose would be the same. Remove the poses`)
      : [];
  });
  return [...ofPresets, ...ofOutputs];
}
