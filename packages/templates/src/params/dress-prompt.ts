import type { Prompt } from "@gesso/graph-core";
import { composePrompt } from "../policy/compose-prompt.ts";
import { findPromptParam } from "../policy/find-prompt-param.ts";
import { governs } from "../policy/policy.ts";
import type { Size } from "../policy/read-size.ts";
import { shapeCanvas } from "../policy/shape-canvas.ts";
import type { Template } from "../template.ts";
import { type Assignment, assign, valueAt } from "./assign.ts";
import { findPoses, repeatForPoses } from "./poses.ts";

/** A run's prompt as it was written and as the model got it. */
export interface PromptReport {
  param: string;
  raw: string;
  /** With its style and brand tokens, and the first of its poses. */
  final: string;
  /** Its asset tag. */
  type: string | null;
  /** The size that its pictures are fitted to, and the one at which they are generated. */
  target: Size | null;
  canvas: Size | null;
  poses: string[];
}

/** What a run adds to its prompt. */
export interface Extras {
  style?: string;
  /** In place of the template's own. */
  poses?: string[] | null;
}

/** Gives a bound prompt its style, size and poses. `sized` is what was set for the size. */
export function dressPrompt(
  prompt: Prompt,
  template: Pick<Template, "params" | "policy"> & Partial<Pick<Template, "outputs">>,
  { style, poses: asked }: Extras,
): { prompt: Prompt; report: PromptReport | null; sized: Assignment[] } {
  const param = findPromptParam(template);
  const raw = param?.targets[0] && valueAt(prompt, param.targets[0]);
  if (!param || typeof raw !== "string") return { prompt, report: null, sized: [] };
  const policy = governs(template.policy, param) ? template.policy : undefined;
  const { poses, nodes: savers } = findPoses(template.outputs ?? [], asked);
  const { text: final, type, target } = composePrompt(raw, { policy, style, pose: poses[0] });
  const shaped = target ? shapeCanvas({ prompt, params: template.params }, target) : undefined;
  const sized = shaped?.assignments ?? [];
  // Each target of a default draws its own wildcards.
  const word = (pose: string | undefined) =>
    param.targets.map((at) => ({
      ...at,
      value: composePrompt(String(valueAt(prompt, at)), { policy, style, pose }).text,
    }));
  const first = assign(prompt, [...word(poses[0]), ...sized]);
  const further = poses.slice(1).map(word);
  return {
    prompt: further.length > 0 ? repeatForPoses(first, { param, further, savers }) : first,
    report: { param: param.name, raw, final, type, target, canvas: shaped?.canvas ?? null, poses },
    sized,
  };
}
