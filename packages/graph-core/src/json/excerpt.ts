/** JSON that is part of a longer text, so that a fault can be placed by that text's own lines. */
export interface Excerpt {
  whole: string;
  start: number;
  end: number;
}

/** An excerpt that is all of its text. */
export function allOf(whole: string): Excerpt {
  return { whole, start: 0, end: whole.length };
}

/** The line and column of an offset into an excerpt, both from 1. A line ends in LF, CRLF or CR. */
export function placeIn({ whole, start }: Excerpt, offset = 0): { line: number; column: number } {
  const at = start + offset;
  let [line, lineStart] = [1, 0];
  for (let index = 0; index < at; index++) {
    const code = whole.charCodeAt(index);
    if (code !== 0x0a && (code !== 0x0d || whole.charCodeAt(index + 1) === 0x0a)) continue;
    line++;
    lineStart = index + 1;
  }
  return { line, column: at - lineStart + 1 };
}

/** The offset of the quote that closes the string opening at `open`, or the text's length if none does. */
export function closingQuote(text: string, open: number): number {
  for (let at = text.indexOf('"', open + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === 0x5c) before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}
