import type { Json, JsonObject } from "../json/json.ts";
import { sameJson } from "../json/json.ts";

/** The fields of a NodeLayout that change together. */
export const LOOKS = {
  position: ["x", "y"],
  size: ["width", "height"],
  title: ["title"],
  color: ["color", "background"],
  collapsed: ["collapsed"],
  labels: ["inputLabels", "outputLabels"],
} as const;

/** The fields of a canvas's Layout that change together. */
export const FURNITURE = { groups: ["groups"], reroutes: ["reroutes"], boundary: ["inputs", "outputs"] } as const;

/** The fields of a GraphNode that only help to draw and export it. */
export const DETAILS = ["signature", "carried"] as const;

/** The entries of such a table, with their names kept in the type. */
export function entriesOf<Table extends object>(table: Table) {
  return Object.entries(table) as { [Name in keyof Table]: [Name, Table[Name]] }[keyof Table][];
}

/** Gesso's own plain data, as JSON. Its interfaces lack the index signature that would say so. */
export function asJson(value: unknown): Json | undefined {
  return value as Json | undefined;
}

/** Whether two objects agree in some fields. */
export function agreeIn<T>(one: T | undefined, other: T | undefined, fields: readonly (keyof T)[]): boolean {
  for (const field of fields) if (!sameJson(asJson(one?.[field]), asJson(other?.[field]))) return false;
  return true;
}

/** Those of some fields that an object has. */
export function pickFields<T>(object: T | undefined, fields: readonly (keyof T & string)[]): JsonObject {
  const picked: JsonObject = {};
  for (const field of fields) {
    const value = asJson(object?.[field]);
    if (value !== undefined) picked[field] = value;
  }
  return picked;
}
