import { type Json, parseJson, stringifyJson } from "@gesso/graph-core";
import type { Conflict } from "@gesso/graph-core/compare";
import { checkValue } from "@gesso/templates";
import type { PreviewedConflict } from "./use-settling.ts";

type Read = { value: Json } | { problem: string };

/** What kind of value may be typed for a conflict: that which its sides hold. */
export function valueKind({ base, ours, theirs }: Conflict): "text" | "number" | "json" {
  const values = [base, ours, theirs].flatMap(({ value }) => (value === undefined || value === null ? [] : [value]));
  if (values.every((value) => typeof value === "string")) return "text";
  return values.every((value) => typeof value === "number" || typeof value === "bigint") ? "number" : "json";
}

/** A value as it is typed. */
export function formatValue(conflict: Conflict, value: Json | undefined): string {
  if (value === undefined || value === null) return "";
  return valueKind(conflict) === "text" ? String(value) : stringifyJson(value);
}

/** The value that was typed for a conflict, or what is wrong with it. */
export function readValue(conflict: PreviewedConflict, text: string): Read {
  const read = parseValue(conflict, text);
  if ("problem" in read) return read;
  for (const rule of conflict.rules ?? []) {
    const checked = checkValue({ ...rule, targets: [] }, read.value);
    if ("problem" in checked) return { problem: `${rule.name} ${checked.problem}.` };
  }
  return read;
}

/** The options that every rule of a conflict allows, if it is a choice. */
export function allowedOptions({ rules = [] }: PreviewedConflict): Json[] | undefined {
  const [first, ...rest] = rules.flatMap(({ type, options }) => (type === "choice" && options ? [options] : []));
  return first?.filter((option) => rest.every((options) => options.includes(option)));
}

function parseValue(conflict: Conflict, text: string): Read {
  const kind = valueKind(conflict);
  if (kind === "text") return { value: text };
  const example = formatValue(conflict, conflict.ours.value ?? conflict.theirs.value);
  const problem = kind === "number" ? `Type a number, such as ${example}.` : `Type it as JSON, such as ${example}.`;
  try {
    const value = parseJson(kind === "number" ? text.trim().replace(/^(-?)\./, (_, sign) => `${sign}0.`) : text);
    const isNumber = typeof value === "bigint" || Number.isFinite(value);
    return kind === "json" || isNumber ? { value } : { problem };
  } catch {
    return { problem };
  }
}
