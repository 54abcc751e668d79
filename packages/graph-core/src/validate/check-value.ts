import type { InputSpec } from "../catalog/catalog.ts";
import { certainDefault } from "../fix/certain-default.ts";
import type { Json } from "../json/json.ts";
import { error, offering, type Problem, quote, warning } from "../wording.ts";
import { checkChoice } from "./check-choice.ts";
import { checkNumber } from "./check-number.ts";

/** Which of the server's checks apply to a value. */
export interface ValueRules {
  /** Whether ranges and lists are checked at all. */
  bounded: boolean;
  listsFiles: boolean;
}

/** Whether an input is of no use without a wire, though the server takes a value there. */
export function needsWire({ widget, type }: InputSpec): boolean {
  return !widget && !/(^|,)\s*(\*|INT|FLOAT|STRING|BOOLEAN|COMBO)\s*(,|$)/.test(type);
}

/** What is wrong with a literal value, casting it as the server's Python does. */
export function checkValue(value: Json, spec: InputSpec, rules: ValueRules): Problem | undefined {
  switch (spec.type) {
    case "INT":
    case "FLOAT":
      return checkNumber(value, spec, rules.bounded);
    case "COMBO":
      return rules.bounded ? checkChoice(value, spec, rules.listsFiles) : undefined;
    case "STRING":
      return typeof value === "object" ? notText(value, spec) : undefined;
    case "BOOLEAN":
      return typeof value === "boolean" || value === 0 || value === 1 ? undefined : notSwitch(value);
    default:
      if (!rules.bounded || (spec.min === undefined && spec.max === undefined)) return undefined;
      // A union such as FLOAT,INT is not cast, but it is still compared with its bounds.
      return typeof value === "string" || typeof value === "object"
        ? offering(error("invalid_input_type", `${quote(value)} is not a number.`), spec.default, "Its default")
        : checkNumber(value, spec, true);
  }
}

function notText(value: Json, spec: InputSpec): Problem {
  const message = `${quote(value)} is not text, and ComfyUI would use its Python spelling. Enter text.`;
  return offering(warning("coerced_value", message), certainDefault(spec) ?? "", "Its default");
}

function notSwitch(value: Json): Problem {
  const message = `${quote(value)} is not true or false, and ComfyUI takes anything but an empty value as true.`;
  const isOff =
    value === null || (typeof value === "string" && /^\s*(false|no|off|none|disabled?|0|)\s*$/i.test(value));
  return offering(warning("coerced_value", message), !isOff);
}
