/** What a cell can hold. A `Date` stands for its day in UTC. */
export type Cell = string | number | bigint | boolean | Date | null | undefined;

/** Begins a file. Without it, Excel reads UTF-8 as the local code page. */
export const BYTE_ORDER_MARK = "\uFEFF";

/** The media type of what is written here. */
export const CSV_TYPE = "text/csv; charset=utf-8";

// Where the list separator is a semicolon, a cell also begins after each of those, and after a line break.
// Text that has such an apostrophe of its own gets one more, since reading takes one off.
const BEFORE_FORMULA = /(?<=^|[;\t\r\n])(?='*[ "]*[=+\-@＝＋－＠])/g;
const GUARD = /(?<=^|[;\t\r\n])'(?='*[ "]*[=+\-@＝＋－＠])/g;
const LIKE_A_VALUE = /^'* *([\d(.$€£][\d .,:/%()$€£e+-]*|true|false)$/i;

/** A spreadsheet shows a longer number as 1.2E+11, and saves it so. */
const LONG_INTEGER = /^-?\d{12,}$/;

/** One line of a CSV file, in which text stays text and a long integer keeps its digits. */
export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(writeCell).join(",")}\r\n`;
}

/** Takes off the apostrophes that `csvLine` puts on. */
export function unguard(cell: string): string {
  return cell.startsWith("'") && LIKE_A_VALUE.test(cell.slice(1)) ? cell.slice(1) : cell.replace(GUARD, "");
}

/** A spreadsheet computes or converts what looks like a formula, a number or a date, quoted or not. An apostrophe stops it. */
function writeCell(cell: Cell): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  const text = String(cell ?? "");
  if (typeof cell !== "string") return LONG_INTEGER.test(text) ? `'${text}` : text;
  const inert = LIKE_A_VALUE.test(text) ? `'${text}` : text.replace(BEFORE_FORMULA, "'");
  return `"${inert.replaceAll('"', '""')}"`;
}
