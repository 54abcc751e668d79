import type { Span } from "@gesso/graph-core/compare";

/** A word diff with at most about `context` unchanged characters on each side of a change, cut between words. */
export function condense(words: Span[], context: number): Span[] {
  if (words.every(({ type }) => type === "same")) return words;
  return words.map((span, at) => {
    const [isFirst, isLast] = [at === 0, at === words.length - 1];
    const kept = isFirst || isLast ? context : 2 * context;
    if (span.type !== "same" || span.text.length <= kept + 12) return span;
    const head = span.text.slice(0, context + 1).replace(/\s+\S{0,20}$|\p{Surrogate}$/u, "");
    const tail = span.text.slice(-context - 1).replace(/^\S{0,20}\s+|^\p{Surrogate}/u, "");
    return { type: "same", text: [isFirst ? [] : head, "…", isLast ? [] : tail].flat().join(" ") };
  });
}
