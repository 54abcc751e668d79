import type { Param, Value } from "../params/param.ts";
import { findTerms } from "./find-terms.ts";
import type { Policy } from "./policy.ts";
import { governs } from "./policy.ts";

/** A rule that a value breaks. `problem` ends a sentence that starts with the parameter's name. */
export interface Breach {
  code: "too_long" | "forbidden_term";
  problem: string;
}

/** Why a policy refuses a parameter's value, if it does. */
export function checkPolicy(policy: Policy | undefined, param: Param, value: Value): Breach | undefined {
  if (!governs(policy, param) || typeof value !== "string") return undefined;
  const { maxLength = Infinity, forbidden = [], allowed } = policy;
  const length = value.length > maxLength ? [...value.normalize("NFC")].length : 0;
  if (length > maxLength)
    return { code: "too_long", problem: `has ${length} characters, and the template's policy allows ${maxLength}` };
  const terms = findTerms(value, forbidden, allowed).map((term) => `"${term}"`);
  if (terms.length === 0) return undefined;
  return {
    code: "forbidden_term",
    problem: `has ${terms.slice(0, 10).join(", ")}, which the template's policy forbids`,
  };
}
