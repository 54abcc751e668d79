import type { Span } from "./diff.ts";
import { findHunks } from "./find-hunks.ts";

/** Scripts that put no spaces between words go by character. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`;
const WORD = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}]|(?<=\d)\.(?=\d)){1,200}`;
const TOKEN = new RegExp(String.raw`${UNSPACED}\p{M}*|${WORD}|\s+|.`, "gsu");

/** The search is quadratic in the number of edits. Texts further apart read better as one replaced stretch anyway. */
const MOST_EDITS = 300;

/** The difference between two texts, word by word. */
export function diffWords(from: string, to: string): Span[] {
  const [old, fresh] = [from.match(TOKEN) ?? [], to.match(TOKEN) ?? []];
  const spans: Span[] = [];
  let next = 0;
  for (const { start, end, added } of findHunks(old, fresh, MOST_EDITS)) {
    const kept = old.slice(next, start).join("");
    // A lone space between two changed words would cut a phrase into confetti.
    const isGap = spans.length > 0 && /^[ \t]$/.test(kept);
    const lead = { added: "", removed: "" };
    while (isGap && spans.length > 0 && spans.at(-1)?.type !== "same") {
      const { type, text } = spans.pop() as Span & { type: keyof typeof lead };
      lead[type] = text;
    }
    const gap = isGap ? kept : "";
    const parts: Span[] = [
      { type: "same", text: isGap ? "" : kept },
      { type: "removed", text: lead.removed + gap + old.slice(start, end).join("") },
      { type: "added", text: lead.added + gap + added.join("") },
    ];
    spans.push(...parts.filter(({ text }) => text));
    next = end;
  }
  if (next < old.length) spans.push({ type: "same", text: old.slice(next).join("") });
  return spans;
}
