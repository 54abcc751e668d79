import type { Inputs } from "@gesso/templates";
import type { Db } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { BYTE_ORDER_MARK, csvLine } from "./csv/write-csv.ts";
import type { BatchDetail } from "./views.ts";

/** A line for each run, with all its inputs. The other columns begin with #, so the file can start a batch itself. */
export async function resultsCsv(db: Db, batch: BatchDetail): Promise<string> {
  const rows = await db.run.findMany({ where: { batchId: batch.id }, select: { id: true, inputs: true } });
  const inputs = new Map(rows.map((row) => [row.id, fromDocument<Inputs>(row.inputs)]));
  const names = [...new Set([...batch.columns, ...[...inputs.values()].flatMap((each) => Object.keys(each))])];
  const lines = batch.runs.map((cell) => [
    cell.row,
    ...names.map((name) => inputs.get(cell.run)?.[name]),
    cell.status,
    cell.freed ? "" : cell.outputs.map(({ savedAs }) => savedAs).join(" "),
    cell.run,
    cell.error,
  ]);
  return BYTE_ORDER_MARK + [["#row", ...names, "#status", "#files", "#run", "#error"], ...lines].map(csvLine).join("");
}
