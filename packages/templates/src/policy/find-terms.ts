import { normalized } from "./normalized.ts";

/** Scripts that put no spaces between words. Each of their characters counts as a word, as each symbol does. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const WORD = new RegExp(String.raw`[${UNSPACED}\p{S}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, "gu");

/** The words of a text, in one spelling whatever their case or Unicode form. */
export function wordsOf(text: string): string[] {
  // Normalising would spell these marks out as letters of the word before them.
  const visible = text.replace(/\p{Default_Ignorable_Code_Point}/gu, "").replace(/[™℠]/g, " ");
  const folded = normalized(normalized(visible, "NFKC").toLowerCase().toUpperCase(), "NFKC");
  return folded.replaceAll("İ", "I").match(WORD) ?? [];
}

/** The forbidden terms that a text has as whole words, outside every allowed phrase. */
export function findTerms(text: string, forbidden: string[], allowed: string[] = []): string[] {
  if (forbidden.length === 0) return [];
  const words = wordsOf(text);
  const excusedUntil = new Int32Array(words.length);
  for (const { start, end } of occurrences(words, allowed))
    for (let at = start; at < end; at++) excusedUntil[at] = Math.max(excusedUntil[at] ?? 0, end);
  const found = new Set<string>();
  for (const { term, start, end } of occurrences(words, forbidden))
    if (end > (excusedUntil[start] ?? 0)) found.add(term);
  return [...found];
}

function* occurrences(words: string[], terms: string[]): Generator<{ term: string; start: number; end: number }> {
  const byFirstWord = new Map<string | undefined, { term: string; parts: string[] }[]>();
  for (const term of terms) {
    const parts = wordsOf(term);
    byFirstWord.set(parts[0], [...(byFirstWord.get(parts[0]) ?? []), { term, parts }]);
  }
  for (const [start, word] of words.entries()) {
    for (const { term, parts } of byFirstWord.get(word) ?? [])
      if (parts.every((part, at) => words[start + at] === part)) yield { term, start, end: start + parts.length };
  }
}
