import { getOwn } from "@gesso/graph-core";
import type { Template } from "../template.ts";
import { checkPolicy, lengthOf } from "./check-policy.ts";
import { composePrompt } from "./compose-prompt.ts";
import { findPromptParam } from "./find-prompt-param.ts";
import { governs, maxLengthOf } from "./policy.ts";
import type { Size } from "./read-size.ts";
import { canvasFor } from "./shape-canvas.ts";

/** What a run would make of the prompt that is being typed. */
export interface PromptPreview {
  param: string;
  /** As the model would get it. */
  final: string;
  type: string | null;
  target: Size | null;
  /** What is generated for that target, where the form's `width` and `height` tell. */
  canvas: Size | null;
  length: number;
  maxLength: number | null;
  /** Why it would be refused. It ends a sentence that starts with the parameter's name. */
  problem: string | null;
}

/** Applies a template's policy and a preset's style to a form's values, as a run does. Nothing if the template takes no prompt. */
export function previewPrompt(
  template: Pick<Template, "params" | "policy" | "presets">,
  { inputs, preset: presetName }: { inputs: Record<string, unknown>; preset?: string | null },
): PromptPreview | undefined {
  const param = findPromptParam(template);
  if (!param) return undefined;
  const preset = template.presets.find(({ name }) => name === presetName);
  const read = (name: string) =>
    getOwn(inputs, name) ??
    getOwn(preset?.values ?? {}, name) ??
    template.params.find((each) => each.name === name)?.default;
  const raw = String(read(param.name) ?? "");
  const policy = governs(template.policy, param) ? template.policy : undefined;
  const { text, type, target } = composePrompt(raw, { policy, style: preset?.style });
  const usual = { width: Number(read("width")), height: Number(read("height")) };
  return {
    param: param.name,
    final: text,
    type,
    target,
    canvas: target && usual.width > 0 && usual.height > 0 ? canvasFor(target, usual) : null,
    length: lengthOf(raw),
    maxLength: maxLengthOf(policy),
    problem: checkPolicy(template, param, raw)?.problem ?? null,
  };
}
