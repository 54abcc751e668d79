import type { InputSpec } from "../catalog/catalog.ts";
import { isJsonObject, type Json, sameJson } from "../json/json.ts";
import { error, type Problem, quote, warning } from "../wording.ts";
import { closest } from "./closest.ts";

/** Which of the server's checks apply to a value. */
export interface ValueRules {
  /** Whether ranges and lists are checked at all. */
  bounded: boolean;
  listsFiles: boolean;
}

/** What is wrong with a literal value, casting it as the server's Python does. */
export function checkValue(value: Json, spec: InputSpec, rules: ValueRules): Problem | undefined {
  switch (spec.type) {
    case "INT":
    case "FLOAT":
      return checkNumber(value, spec, rules);
    case "COMBO":
      return rules.bounded ? checkChoice(value, spec, rules) : undefined;
    case "STRING":
      if (typeof value !== "object") return undefined;
      return warning(
        "coerced_value",
        `${quote(value)} is not text, and ComfyUI would use its Python spelling. Enter text.`,
      );
    case "BOOLEAN":
      if (typeof value === "boolean" || value === 0 || value === 1) return undefined;
      return warning(
        "coerced_value",
        `${quote(value)} is not true or false, and ComfyUI takes anything but an empty value as true. Use true or false.`,
      );
    default:
      if (spec.widget || /(^|,)\s*(\*|INT|FLOAT|STRING|BOOLEAN)\s*(,|$)/.test(spec.type)) return undefined;
      return warning(
        "literal_for_link",
        `holds ${quote(value)}, but it takes a wire. Connect a node that gives ${spec.type}.`,
      );
  }
}

function checkNumber(value: Json, { type, min, max }: InputSpec, rules: ValueRules): Problem | undefined {
  const number = type === "INT" ? castInt(value) : castFloat(value);
  if (number === undefined) {
    return error(
      "invalid_input_type",
      `${quote(value)} is not ${type === "INT" ? "a whole number" : "a number"}. Enter one.`,
    );
  }
  if (rules.bounded && min !== undefined && number < min) {
    return error("value_smaller_than_min", `${quote(value)} is below the minimum. Use ${min} or more.`);
  }
  if (rules.bounded && max !== undefined && number > max) {
    return error("value_bigger_than_max", `${quote(value)} is above the maximum. Use ${max} or less.`);
  }
  if (Number.isNaN(number))
    return warning("coerced_value", `${quote(value)} is not a number, though ComfyUI lets it through. Enter one.`);
  if (typeof value === "boolean" || (typeof value === "number" && value !== number)) {
    return warning(
      "coerced_value",
      `ComfyUI would turn ${quote(value)} into ${number}. Enter the number that you mean.`,
    );
  }
  return undefined;
}

/** Python allows spaces around a number, and single underscores between its digits. */
function plainDigits(text: string): string {
  return text.trim().replace(/(?<=\d)_(?=\d)/g, "");
}

function castInt(value: Json): number | bigint | undefined {
  if (typeof value === "bigint") return value;
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "number") return Number.isFinite(value) ? Math.trunc(value) : undefined;
  const digits = typeof value === "string" ? plainDigits(value) : "";
  return /^[+-]?\d{1,4300}$/.test(digits) ? BigInt(digits) : undefined;
}

function castFloat(value: Json): number | undefined {
  if (typeof value === "object") return undefined;
  if (typeof value !== "string") return Number(value);
  const digits = plainDigits(value);
  if (/^[+-]?nan$/i.test(digits)) return Number.NaN;
  if (/^[+-]?inf(inity)?$/i.test(digits)) return digits.startsWith("-") ? -Infinity : Infinity;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : undefined;
}

function checkChoice(value: Json, spec: InputSpec, { listsFiles }: ValueRules): Problem | undefined {
  const options = spec.options ?? [];
  if (spec.upload || spec.model || options.length === 0) {
    if (value === "" || (typeof value === "object" && !spec.multiselect && !isJsonObject(value))) {
      if (!options.includes(value)) return error("value_not_in_list", `${quote(value)} names no file. Choose one.`);
    }
    if (spec.upload || !listsFiles) return undefined;
  }
  if (spec.remote) return undefined;
  const chosen = spec.multiselect && Array.isArray(value) ? value : [value];
  const stray = chosen.find((item) => !options.some((option) => sameOption(option, item)));
  if (stray === undefined) return undefined;
  const message = `${quote(stray)} is not ${spec.model ? "on this backend" : "one of the choices"}. ${advice(stray, spec)}`;
  // The server never checks a dynamic combo: the node fails later, when it runs.
  return (spec.branches ? warning : error)("value_not_in_list", message);
}

/** In Python, True equals 1. */
function sameOption(option: Json, value: Json): boolean {
  const plain = (item: Json) => (typeof item === "boolean" ? Number(item) : item);
  return sameJson(plain(option), plain(value));
}

function advice(value: Json, { options = [], model }: InputSpec): string {
  const spell = (item: Json) => (typeof item === "string" ? item : quote(item));
  const near = closest(spell(value), options.map(spell));
  const option = options.find((item) => spell(item) === near);
  if (option !== undefined) return `Closest${model ? " there" : ""}: ${quote(option)}.`;
  if (options.length === 0)
    return model ? "It has no model of this kind: install one there." : "The backend lists none.";
  const some =
    options.slice(0, 5).map(quote).join(", ") + (options.length > 5 ? ` and ${options.length - 5} more` : "");
  return `${model ? "Install it there, or choose" : "Choose"} from ${some}.`;
}
