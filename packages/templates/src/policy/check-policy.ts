import type { Param, Value } from "../params/param.ts";
import { findPromptParam } from "./find-prompt-param.ts";
import { findTerms } from "./find-terms.ts";
import { normalized } from "./normalized.ts";
import type { Policy } from "./policy.ts";
import { governs, maxLengthOf } from "./policy.ts";
import { readSize } from "./read-size.ts";

/** A rule that a value breaks. `problem` ends a sentence that starts with the parameter's name. */
export interface Breach {
  code: "too_long" | "forbidden_term" | "bad_size";
  problem: string;
}

/** The codes with which a policy refuses. */
export const BREACHES: string[] = ["too_long", "forbidden_term", "bad_size"] satisfies Breach["code"][];

/** Why a template's policy refuses a parameter's value, if it does. */
export function checkPolicy(
  { params, policy }: { params: Param[]; policy?: Policy },
  param: Param,
  value: Value,
): Breach | undefined {
  if (!governs(policy, param) || typeof value !== "string") return undefined;
  const breach = checkText(policy, value);
  if (breach || findPromptParam({ params, policy })?.name !== param.name) return breach;
  const { text, problem } = readSize(value, policy);
  if (problem) return { code: "bad_size", problem };
  // Taking a size out of the middle of a phrase could complete a forbidden one.
  return text === value ? undefined : checkTerms(policy, text);
}

/** Why a policy refuses a text, if it is too long or has a forbidden term. */
export function checkText(policy: Policy, text: string): Breach | undefined {
  const maxLength = maxLengthOf(policy) ?? Infinity;
  const length = text.length > maxLength ? lengthOf(text) : 0;
  if (length <= maxLength) return checkTerms(policy, text);
  return { code: "too_long", problem: `has ${length} characters, and the template's policy allows ${maxLength}` };
}

/** In characters, whatever their Unicode form. */
export function lengthOf(text: string): number {
  return [...normalized(text, "NFC")].length;
}

/** Why a policy refuses a text, if it has a forbidden term. */
export function checkTerms({ forbidden = [], allowed }: Policy, text: string): Breach | undefined {
  const terms = findTerms(text, forbidden, allowed).map((term) => `"${term}"`);
  if (terms.length === 0) return undefined;
  return {
    code: "forbidden_term",
    problem: `has ${terms.slice(0, 10).join(", ")}, which the template's policy forbids`,
  };
}
