/**
 * A record's cells, mended. The parser keeps both quotes of a cell that goes on after the second, if only with a space.
 * Nothing if such a cell spans lines: its quote was left open, and it has swallowed the rows below.
 */
export function checkQuotes(cells: string[], raw: string, delimiter: string): string[] | undefined {
  if (!cells.some((cell) => cell.startsWith('"'))) return cells;
  const quoted = findQuoted(raw, delimiter);
  const checked = cells.map((cell) => {
    if (!cell.startsWith('"') || quoted.has(cell)) return cell;
    const inner = cell.trimEnd().slice(1, -1);
    if (quoted.has(inner)) return inner;
    return cell.includes("\n") ? undefined : cell;
  });
  return checked.every((cell) => cell !== undefined) ? checked : undefined;
}

/** What stands between the quotes that begin a record's cells and those that close them. */
function findQuoted(raw: string, delimiter: string): Set<string> {
  const separator = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const field = new RegExp(`(?:^|${separator})[^\\S${separator}]*"([^"]*(?:""[^"]*)*)"`, "g");
  return new Set([...raw.matchAll(field)].map(([, text = ""]) => text.replaceAll('""', '"')));
}
