import { getOwn } from "@gesso/graph-core";
import type { Breach } from "../policy/check-policy.ts";
import { checkPolicy } from "../policy/check-policy.ts";
import type { Template } from "../template.ts";
import { checkValue, narrowInteger } from "./check-value.ts";
import type { Inputs, Param, Value } from "./param.ts";

/** Why one parameter cannot be taken. */
export interface ParamProblem {
  param: string;
  code: "unknown" | "required" | "invalid" | Breach["code"];
  message: string;
}

/** What a caller asks of a template. */
export interface InputRequest {
  given: Record<string, unknown>;
  /** Values that stand in for defaults. */
  preset?: Inputs;
  /** Gives a whole number from 0 up to `SEED_SPAN`, not included. */
  drawSeed: () => number;
}

/** Seeds are drawn below 2^50, as ComfyUI's own interface draws them. */
export const SEED_SPAN = 2 ** 50;

/** Checks a run's inputs against the parameters and the policy, and fills in preset values, defaults and drawn seeds. Every problem is reported at once. */
export function resolveInputs(
  { params, policy }: Pick<Template, "params" | "policy">,
  { given, preset = {}, drawSeed }: InputRequest,
): { inputs: Inputs; problems: ParamProblem[] } {
  const inputs: Inputs = {};
  const problems = unknownNames(params, given);
  for (const param of params) {
    const { name } = param;
    const value = [getOwn(given, name), getOwn(preset, name), param.default].find((each) => each !== undefined);
    if (value !== undefined) {
      const checked = checkValue(param, value);
      const breach = "value" in checked && checkPolicy({ params, policy }, param, checked.value);
      if (breach) problems.push({ param: name, code: breach.code, message: `${name} ${breach.problem}.` });
      else if ("value" in checked) inputs[name] = checked.value;
      else problems.push({ param: name, code: "invalid", message: `${name} ${checked.problem}.` });
    } else if (param.type === "seed") {
      inputs[name] = seedInRange(param, drawSeed());
    } else {
      problems.push({ param: name, code: "required", message: `${name} is required: it has no default.` });
    }
  }
  return { inputs, problems };
}

function unknownNames(params: Param[], given: Record<string, unknown>): ParamProblem[] {
  const names = params.map((param) => param.name);
  const known = names.length > 0 ? `Its parameters are ${names.join(", ")}.` : "It has none.";
  return Object.keys(given)
    .filter((name) => !names.includes(name))
    .map((name) => ({
      param: name,
      code: "unknown",
      message: `${name} is not a parameter of this template. ${known}`,
    }));
}

function seedInRange({ min = 0, max }: Param, drawn: number): Value {
  const high = max === undefined ? undefined : BigInt(typeof max === "number" ? Math.floor(max) : max);
  const floor = BigInt(typeof min === "number" ? Math.ceil(min) : min);
  // Some nodes read a negative seed as "choose one yourself", which could not be recorded.
  const low = floor < 0n && (high === undefined || high >= 0n) ? 0n : floor;
  return narrowInteger(low + (high === undefined ? BigInt(drawn) : BigInt(drawn) % (high - low + 1n)));
}
