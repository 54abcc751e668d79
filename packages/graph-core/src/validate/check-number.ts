import type { InputSpec } from "../catalog/catalog.ts";
import { certainDefault } from "../fix/certain-default.ts";
import type { Json } from "../json/json.ts";
import { error, offering, type Problem, quote, warning } from "../wording.ts";

/** What is wrong with a number, cast as the server's Python does. Its range counts only if it is `bounded`. */
export function checkNumber(value: Json, spec: InputSpec, bounded: boolean): Problem | undefined {
  const { type, min, max } = spec;
  const number = type === "INT" ? castInt(value) : castFloat(value);
  if (number === undefined) {
    const message = `${quote(value)} is not ${type === "INT" ? "a whole number" : "a number"}.`;
    return offerNearest(error("invalid_input_type", message), value, spec);
  }
  if (bounded && min !== undefined && number < min) {
    const problem = error("value_smaller_than_min", `${quote(value)} is below the minimum. Use ${min} or more.`);
    return { ...problem, suggestion: { value: min } };
  }
  if (bounded && max !== undefined && number > max) {
    const problem = error("value_bigger_than_max", `${quote(value)} is above the maximum. Use ${max} or less.`);
    return { ...problem, suggestion: { value: max } };
  }
  if (Number.isNaN(number)) {
    const message = `${quote(value)} is not a number, though ComfyUI lets it through.`;
    return offerNearest(warning("coerced_value", message), value, spec);
  }
  if (typeof value !== "boolean" && (typeof value !== "number" || value === number)) return undefined;
  const message = `ComfyUI would turn ${quote(value)} into ${number}. Enter the number that you mean.`;
  return offerNearest(warning("coerced_value", message), value, spec);
}

function offerNearest(problem: Problem, value: Json, spec: InputSpec): Problem {
  const { type, min = -Infinity, max = Infinity } = spec;
  const read = typeof value === "boolean" ? Number(value) : Number.parseFloat(decimal(value));
  const usual = certainDefault(spec);
  if (!Number.isFinite(read) && usual !== undefined) return offering(problem, usual, "Its default");
  const near = !Number.isFinite(read) ? 0 : type === "INT" ? Math.round(read) : read;
  if (near < min) return offering(problem, min);
  return offering(problem, near <= max ? near : (spec.max ?? near));
}

/** A comma before three digits parts thousands, and any other is a decimal point. */
function decimal(value: Json): string {
  return typeof value === "object"
    ? ""
    : String(value)
        .replace(/,(?=\d{3}\b)/g, "")
        .replace(",", ".");
}

/** Python allows spaces around a number, single underscores between its digits, and the digits of any script. */
function plainDigits(text: string): string {
  return text
    .trim()
    .replace(/[^\P{Nd}\d]/gu, latinDigit)
    .replace(/(?<=\d)_(?=\d)/g, "");
}

/** Unicode keeps each script's digits in a row from zero. */
function latinDigit(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let zero = point;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((point - zero) % 10);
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
