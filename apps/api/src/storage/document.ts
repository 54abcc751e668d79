import { parseJson, stringifyJson } from "@gesso/graph-core";

/** Reads a text column that this server wrote with `stringifyJson`, and so trusts its shape and its depth. */
export function fromDocument<Shape>(text: string): Shape {
  return parseJson(text, Number.POSITIVE_INFINITY) as Shape;
}

/** Whether two values would be stored as the same text. */
export function isSameData(a: unknown, b: unknown): boolean {
  return stringifyJson(a, { sortKeys: true }) === stringifyJson(b, { sortKeys: true });
}
