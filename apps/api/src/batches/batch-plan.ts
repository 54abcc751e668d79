import { stringifyJson } from "@gesso/graph-core";
import type { RunRequest } from "../runs/run-request.ts";
import type { BatchRow } from "./row.ts";

/** One direction of a grid. */
export interface Axis {
  /** A parameter's, or `ROWS`. */
  name: string;
  labels: string[];
}

/** Names the axis that a list makes when it is crossed with a grid. No parameter can be named so. */
export const ROWS = "#row";

/** All that a batch's runs are made from, and what is kept of its request. */
export interface BatchPlan {
  shared: Omit<RunRequest, "id" | "ref" | "idempotencyKey">;
  /** The parameters whose values differ between runs. */
  columns: string[];
  /** The last one changes the fastest. A plain list has none. */
  axes: Axis[];
  /** Ids of uploads, by the names that rows give them. */
  files: Record<string, string>;
  rows: BatchRow[];
}

/** A value as text. It may not have been checked yet, and `String` throws on some objects. */
export function showValue(value: unknown): string {
  return typeof value === "object" ? stringifyJson(value) : String(value);
}

/** A row's values as people read them, by column. A value that the row does not give is absent. */
export function showValues({ columns }: Pick<BatchPlan, "columns">, { values }: BatchRow): Record<string, string> {
  return Object.fromEntries(
    columns.filter((name) => Object.hasOwn(values, name)).map((name) => [name, showValue(values[name])]),
  );
}

/** The same on one line. A text speaks for itself, and a number needs its name. */
export function describeValues(values: Record<string, string>): string {
  const parts = Object.entries(values).map(([name, value]) =>
    /\p{L}/u.test(value) && !/^(true|false)$/.test(value) ? value : `${name} ${value}`,
  );
  return parts.join(" · ").replace(/\s+/g, " ");
}
