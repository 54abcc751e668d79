const QUOTED = /"(?:[^"\\]|\\.)*"?/g;
const ESCAPES: Record<string, string> = { n: " ↵ ", r: "", t: " " };

/** A summary for a page. Its quoted values are spelled as JSON, which only a terminal needs. */
export function unescapeQuotes(summary: string): string {
  return summary.replace(QUOTED, (quoted) =>
    quoted.replace(/\\([nrt"\\])/g, (_, letter: string) => ESCAPES[letter] ?? letter),
  );
}
