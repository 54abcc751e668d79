import type { Param } from "../params/param.ts";
import type { Policy } from "./policy.ts";

/** The parameter that styles, poses and asset tags belong to: the text named `prompt`, or else the first that is no negative prompt. */
export function findPromptParam({ params, policy }: { params: Param[]; policy?: Policy }): Param | undefined {
  const texts = params.filter(({ type }) => type === "text");
  return (
    texts.find(({ name }) => name === "prompt") ??
    texts.find(({ name }) => !/negative/i.test(name) && !policy?.exempt?.includes(name))
  );
}
