import { styleText } from "node:util";
import type { Finding } from "@gesso/graph-core";
import { stringifyJson } from "@gesso/graph-core";

/** Text from a file or a server, with nothing left in it that could steer a terminal. */
export function plain(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "");
}

/** The same on one line, so that it cannot pass for other lines of a list. */
export function oneLine(text: string): string {
  return plain(text).replace(/[\n\t\u2028\u2029]+/g, " ");
}

/** Whether a stream is a terminal that wants colour. */
export function wantsColor(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && stream.hasColors();
}

/** Colours text, if the stream is a terminal that wants colour. */
export function paint(
  color: Parameters<typeof styleText>[0],
  text: string,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  return wantsColor(stream) ? styleText(color, text, { stream }) : text;
}

/** A result, on stdout. */
export function print(text: string): void {
  process.stdout.write(`${plain(text)}\n`);
}

/** A result as one line of JSON, on stdout. */
export function printJson(value: unknown): void {
  process.stdout.write(`${stringifyJson(value)}\n`);
}

/** Progress or a hint, on stderr. */
export function printNote(text: string): void {
  process.stderr.write(`${plain(text)}\n`);
}

/** A failure, on stderr. */
export function printError(message: string): void {
  printFinding({ severity: "error", message });
}

/** A finding, marked by its severity. */
export function printFinding(
  { severity, message }: Pick<Finding, "severity" | "message">,
  stream: NodeJS.WriteStream = process.stderr,
): void {
  const mark = severity === "error" ? paint("red", "✗", stream) : paint("yellow", "!", stream);
  stream.write(`${mark} ${plain(message).replaceAll("\n", "\n  ")}\n`);
}

/** Something that was mended. */
export function printFixed(text: string, stream: NodeJS.WriteStream = process.stderr): void {
  stream.write(`${paint("green", "+", stream)} ${plain(text)}\n`);
}

/** Rows in aligned columns, a line each. */
export function formatTable(rows: string[][]): string {
  const cells = rows.map((row) => row.map((cell) => plain(cell).replace(/\s+/g, " ")));
  const widths = (cells[0] ?? []).map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const used = (row: string[]) => row.flatMap((cell, column) => (widths[column] ? cell.padEnd(widths[column]) : []));
  return cells.map((row) => used(row).join("  ").trimEnd()).join("\n");
}

/** Parameters as a table: name, type, default and targets. */
export function formatParams(
  params: { name: string; type: string; default?: unknown; targets: { node: string; input: string }[] }[],
): string {
  return formatTable(
    params.map(({ name, type, default: value, targets }) => [
      name,
      type,
      value === undefined ? (type === "seed" ? "(random)" : "(required)") : shorten(stringifyJson(value), 44),
      targets.map(({ node, input }) => `${node}.${input}`).join(", "),
    ]),
  );
}

/** Text cut to a length. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
