import { stringifyJson } from "@gesso/graph-core";
import type { Conflict, Side } from "@gesso/graph-core/compare";
import { unescapeQuotes } from "../diff/unescape-quotes.ts";

/** How a conflict was settled, on one line. */
export function describeChoice(conflict: Conflict, names: Record<Side, string>): string {
  const { choice } = conflict;
  if (choice === undefined) return "Not settled yet";
  return typeof choice === "string"
    ? `${names[choice]}: ${unescapeQuotes(conflict[choice].summary)}`
    : `Your own: ${unescapeQuotes(stringifyJson(choice.value))}`;
}
