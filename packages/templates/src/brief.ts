import type { Json } from "@gesso/graph-core";
import { stringifyJson } from "@gesso/graph-core";

/** A value short enough for a summary. */
export function brief(value: Json | undefined): string {
  if (value === undefined) return "none";
  const text = stringifyJson(value);
  return text.length > 60 ? `${text.slice(0, 59).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
