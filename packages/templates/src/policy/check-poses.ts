import { findPoses } from "../params/poses.ts";
import type { ParamProblem } from "../params/resolve-inputs.ts";
import type { Template } from "../template.ts";
import { checkTerms, checkText } from "./check-policy.ts";
import { composePrompt } from "./compose-prompt.ts";
import { findPromptParam } from "./find-prompt-param.ts";
import { governs } from "./policy.ts";

/** Why a caller's poses cannot be taken. The policy holds for each, alone and after the prompt. */
export function checkPoses(template: Template, poses: string[], inputs: Record<string, unknown>): ParamProblem[] {
  const param = findPromptParam(template);
  if (!param || findPoses(template.outputs, poses).nodes.length === 0) {
    const lacks = param ? "no output of this template is a sprite sheet" : "this template takes no prompt";
    return [{ param: "poses", code: "invalid", message: `poses cannot be given: ${lacks}.` }];
  }
  const { policy } = template;
  if (!governs(policy, param)) return [];
  const raw = String(inputs[param.name] ?? "");
  return poses.flatMap((pose, index) => {
    const joined = composePrompt(raw, { policy: { ...policy, tokens: {} }, pose }).text;
    const breach = checkText(policy, pose) ?? checkTerms(policy, joined);
    return breach ? { param: "poses", code: breach.code, message: `Pose ${index + 1} ${breach.problem}.` } : [];
  });
}
