import { type Conflict, diffWords, type Side, type Span } from "@gesso/graph-core/compare";
import { condense } from "../diff/condense.ts";

/** One side's text in a conflict over prose. What the other side lacks is `added`, and nothing is `removed`. */
export function contrastTexts(conflict: Conflict, side: Side): Span[] | undefined {
  const [ours, theirs] = [conflict.ours.value, conflict.theirs.value];
  if (typeof ours !== "string" || typeof theirs !== "string" || !/\s/.test(ours + theirs)) return undefined;
  const own = side === "ours" ? "removed" : "added";
  const words = condense(diffWords(ours, theirs), 160).flatMap(({ type, text }): Span[] =>
    type === "same" ? [{ type, text }] : type === own ? [{ type: "added", text }] : [],
  );
  return words.length > 0 ? words : undefined;
}
