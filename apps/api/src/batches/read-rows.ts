import type { Param } from "@gesso/templates";
import { GessoError } from "../errors.ts";
import type { BatchRequest } from "./batch-request.ts";
import { readCsv } from "./csv/read-csv.ts";
import type { ReadRows } from "./row.ts";

/** The rows of a request's list or table, if it has one. */
export function readRows(
  request: BatchRequest,
  options: { params: Param[]; requireRoom(count: number): void },
): ReadRows | undefined {
  const given = (["rows", "csv", "csvBase64"] as const).filter((field) => (request[field] ?? null) !== null);
  if (given.length > 1) throw new GessoError("invalid_request", `Give only one of ${given.join(" and ")}.`);
  const { rows, csv, csvBase64, ignoreColumns } = request;
  if (given.length === 0) return undefined;
  if (!rows) return readCsv(csv ?? Buffer.from(csvBase64 ?? "", "base64"), { ...options, ignore: ignoreColumns ?? [] });
  if (rows.length === 0) throw new GessoError("invalid_request", "The list is empty. Give it a row for each run.");
  options.requireRoom(rows.length);
  return { rows: rows.map((values, index) => ({ values, row: index + 1 })), problems: [], notes: [] };
}
