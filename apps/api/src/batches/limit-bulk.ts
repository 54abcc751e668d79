import { stringifyJson } from "@gesso/graph-core";
import type { Param } from "@gesso/templates";
import { GessoError } from "../errors.ts";

const MOST_UNKNOWN = 100;
const MOST_LETTERS = 32_000_000;

type Values = Record<string, unknown>;

/** Refuses so many unknown names that a problem for each, in every run, would be past all use. */
export function limitUnknownNames(sets: Values[], params: Param[]): void {
  const unknown = new Set(sets.flatMap((values) => Object.keys(values)));
  for (const { name } of params) unknown.delete(name);
  if (unknown.size <= MOST_UNKNOWN) return;
  const names = params.map(({ name }) => name).join(", ") || "none";
  const message = `${unknown.size} names are not parameters of this template. Its parameters are ${names}.`;
  throw new GessoError("invalid_inputs", message);
}

/** Each run gets a copy of what it shares with others, so a short request can stand for more than memory holds. */
export function limitLength(shared: Values, rows: { values: Values }[]): void {
  let letters = lengthOf(shared) * rows.length;
  for (const { values } of rows) {
    letters += lengthOf(values);
    if (letters <= MOST_LETTERS) continue;
    const limit = `${MOST_LETTERS / 1e6} million characters`;
    throw new GessoError("too_large", `The inputs of these ${rows.length} runs come to over ${limit}. Split them up.`);
  }
}

function lengthOf(values: Values): number {
  return stringifyJson(values).length;
}
