/** A text, and the part of it that is selected. */
export interface Caret {
  text: string;
  start: number;
  end: number;
}

const WEIGHTED = /^\((.*):(-?\d*\.?\d+)\)$/s;

/** Changes the weight of the selection, or of the weighted phrase or the word at the caret: `cat` becomes `(cat:1.05)`. */
export function weighWord(caret: Caret, by: number): Caret {
  const { text } = caret;
  const [start, end] = phraseAt(caret);
  if (start === end) return caret;
  const [, phrase = text.slice(start, end), weight = "1"] = WEIGHTED.exec(text.slice(start, end)) ?? [];
  const next = Number((Number(weight) + by).toFixed(2));
  const written = next === 1 ? phrase : `(${phrase}:${next})`;
  return { text: text.slice(0, start) + written + text.slice(end), start, end: start + written.length };
}

function phraseAt({ text, start, end }: Caret): [number, number] {
  const open = text.lastIndexOf("(", start);
  const close = text.indexOf(")", open) + 1;
  const around = text.slice(open, close);
  if (open >= 0 && close >= end && close > start && WEIGHTED.test(around) && !around.includes("(", 1))
    return [open, close];
  if (start < end) {
    const chosen = text.slice(start, end);
    const from = start + chosen.length - chosen.trimStart().length;
    return [from, from + chosen.trim().length];
  }
  const isLetter = (at: number) => /[^\s,.;:!?()[\]{}|]/.test(text[at] ?? " ");
  let [from, to] = [start, end];
  while (isLetter(from - 1)) from--;
  while (isLetter(to)) to++;
  return [from, to];
}
