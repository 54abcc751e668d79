import { stringifyJson } from "@gesso/graph-core";
import { BYTE_ORDER_MARK, csvLine } from "../batches/csv/write-csv.ts";
import type { Db } from "../storage/database.ts";
import { type AuditFilter, readAudit } from "./read-audit.ts";

const COLUMNS = ["id", "at", "actor", "actorId", "action", "template", "summary", "details"] as const;

/** The entries that pass a filter, as the lines of a file. */
export async function* exportAudit(db: Db, filter: AuditFilter, format: "csv" | "jsonl"): AsyncGenerator<string> {
  if (format === "csv") yield `${BYTE_ORDER_MARK}${COLUMNS.join(",")}\r\n`;
  for await (const entry of readAudit(db, filter)) {
    if (format === "jsonl") yield `${stringifyJson(entry)}\n`;
    else {
      const cells = { ...entry, details: stringifyJson(entry.details) };
      yield csvLine(COLUMNS.map((column) => cells[column]));
    }
  }
}
