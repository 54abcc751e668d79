import { stringifyJson } from "@gesso/graph-core";
import type { Param, Value } from "./param.ts";

/** A value in its parameter's own type, or the end of a sentence that starts with the parameter's name. */
export type Checked = { value: Value } | { problem: string };

/** Checks one value. Numbers, booleans and choices may come as text, as they do from a shell or a form. */
export function checkValue(param: Param, given: unknown): Checked {
  const refuse = (wanted: string): Checked => ({ problem: `must be ${wanted}, not ${quote(given)}` });
  switch (param.type) {
    case "text":
      return typeof given === "string" ? { value: given } : refuse("text");
    case "int":
    case "seed": {
      const value = toInteger(given);
      return value === undefined ? refuse("a whole number") : checkRange(param, value);
    }
    case "float": {
      const value = toFloat(given);
      return value === undefined ? refuse("a number") : checkRange(param, value);
    }
    case "bool":
      if (given === true || given === "true") return { value: true };
      return given === false || given === "false" ? { value: false } : refuse("true or false");
    case "choice": {
      const options = param.options ?? [];
      const value = options.find((option) => option === given) ?? options.find((option) => String(option) === given);
      return value === undefined ? refuse(`one of ${listOptions(options)}`) : { value };
    }
    case "model":
      return typeof given === "string" && given !== "" ? { value: given } : refuse("the file name of a model");
    case "image":
    case "mask":
    case "file":
      return typeof given === "string" && given !== ""
        ? { value: given }
        : refuse("the id of a file sent to POST /v1/files");
  }
}

/** An integer as a number where that is exact, and as a bigint where it is not. */
export function narrowInteger(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

function toInteger(given: unknown): number | bigint | undefined {
  if (typeof given === "bigint") return narrowInteger(given);
  // An unsafe number has already been rounded, so it is not the one that was meant.
  if (typeof given === "number") return Number.isSafeInteger(given) ? given : undefined;
  if (typeof given === "string" && /^[+-]?\d{1,40}$/.test(given.trim())) return narrowInteger(BigInt(given.trim()));
  return undefined;
}

function toFloat(given: unknown): number | undefined {
  const isDecimal = typeof given === "string" && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(given.trim());
  const value = isDecimal || typeof given === "number" || typeof given === "bigint" ? Number(given) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

function checkRange({ min, max }: Param, value: number | bigint): Checked {
  if (min !== undefined && value < min) return { problem: `must be at least ${min}, not ${value}` };
  if (max !== undefined && value > max) return { problem: `must be at most ${max}, not ${value}` };
  return { value };
}

function listOptions(options: Value[]): string {
  const shown = options.slice(0, 12).map(quote).join(", ");
  return options.length > 12 ? `${shown} and ${options.length - 12} more` : shown;
}

function quote(value: unknown): string {
  const text = stringifyJson(value ?? null);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
