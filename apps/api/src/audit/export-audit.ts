import { stringifyJson } from "@gesso/graph-core";
import type { Db } from "../storage/database.ts";
import { type AuditFilter, readAudit } from "./read-audit.ts";

const COLUMNS = ["id", "at", "actor", "actorId", "action", "template", "summary", "details"] as const;

/** The entries that pass a filter, as the lines of a file. */
export async function* exportAudit(db: Db, filter: AuditFilter, format: "csv" | "jsonl"): AsyncGenerator<string> {
  // Without the byte order mark, Excel reads UTF-8 as the local code page.
  if (format === "csv") yield `\uFEFF${COLUMNS.join(",")}\r\n`;
  for await (const entry of readAudit(db, filter)) {
    if (format === "jsonl") yield `${stringifyJson(entry)}\n`;
    else {
      const cells = { ...entry, details: stringifyJson(entry.details) };
      yield `${COLUMNS.map((column) => toCell(String(cells[column] ?? ""))).join(",")}\r\n`;
    }
  }
}

/** A spreadsheet computes a cell that begins like a formula, quoted or not. An apostrophe makes it text. */
function toCell(text: string): string {
  // Where the list separator is a semicolon, a cell also begins after each of those, and after a line break.
  const inert = text.replace(/(?<=^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g, "'");
  return `"${inert.replaceAll('"', '""')}"`;
}
