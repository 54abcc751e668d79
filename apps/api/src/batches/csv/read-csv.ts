import type { Param } from "@gesso/templates";
import { type Detail, GessoError } from "../../errors.ts";
import { type BatchRow, placeProblem, type ReadRows } from "../row.ts";
import { decodeCsv } from "./decode-csv.ts";
import { findParam, matchColumns } from "./match-columns.ts";
import { readCell, takesNumber } from "./read-cell.ts";
import { findDecimalMark } from "./read-number.ts";
import { type CsvRecord, splitCsv } from "./split-csv.ts";

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|totale|totaal):?$/i;

/** Reads a spreadsheet's export as rows of a batch. The header names parameters, and an empty cell gives no value. */
export function readCsv(
  file: string | Buffer,
  { params, ignore = [], requireRoom }: { params: Param[]; ignore?: string[]; requireRoom?: (rows: number) => void },
): ReadRows {
  const { text, notes } = typeof file === "string" ? { text: file, notes: [] as string[] } : decodeCsv(file);
  const table = splitCsv(text, (heading) => findParam(params, heading) !== undefined);
  if (!table) {
    const names = params.map(({ name }) => name).join(", ") || "(this template has none)";
    const cause = text.trim() ? "The CSV has no header" : "The CSV is empty";
    throw new GessoError("invalid_request", `${cause}. Begin it with a line that names parameters: ${names}.`);
  }
  const { header, records, above, delimiter } = table;
  if (records.length === 0)
    throw new GessoError("invalid_request", "The CSV has no rows below its header. Add a line for each run.");
  requireRoom?.(records.length);
  if (above.length > 0) notes.push(`The header is on line ${header.line}. What stands above it was left out.`);
  const { columns, problems } = matchColumns(table, { params, ignore });

  const numbers = columns.flatMap((param, at) =>
    param && takesNumber(param) ? records.map(({ cells }) => cells[at] ?? "") : [],
  );
  // Where commas part the cells, a point is a decimal point.
  const isPlain = delimiter === "," && !numbers.some((cell) => cell.includes(","));
  const mark = findDecimalMark(numbers) ?? (isPlain ? "." : undefined);

  const rows = records.map((record): BatchRow => {
    const { line, cells } = record;
    const misfit = findMisfit(record, {
      headings: header.cells,
      isLast: record === records.at(-1) && records.length > 1,
    });
    const faults: Detail[] = misfit ? [{ code: "invalid", message: misfit }] : [];
    const values: BatchRow["values"] = {};
    for (const [at, param] of columns.entries()) {
      const reading = param && cells[at] && !misfit ? readCell(param, cells[at], mark) : undefined;
      if (!param || !reading) continue;
      values[param.name] = "text" in reading ? reading.text : cells[at];
      if ("problem" in reading) faults.push({ code: "invalid", param: param.name, message: `${reading.problem}.` });
    }
    problems.push(...faults.map((fault) => placeProblem({ line }, fault)));
    return { line, values };
  });
  return { rows, problems, notes: [...notes, ...doubtSeeds(rows, params)] };
}

function findMisfit(
  { cells }: CsvRecord,
  { headings, isLast }: { headings: string[]; isLast: boolean },
): string | undefined {
  const width = headings.length;
  if (headings.every((heading, at) => heading === (cells[at] ?? ""))) return "it repeats the header. Remove it.";
  if (cells.length > width)
    return `it has ${cells.length} cells, and the header has ${width}. Put quotes around a value that holds the separator.`;
  const total = isLast && cells.find((cell) => TOTAL.test(cell));
  return total ? `"${total}" looks like a row of totals. Remove it or, if it is a run, move it up.` : undefined;
}

/** A spreadsheet keeps 15 digits and writes zeros for the rest, but a true seed can end so too. */
function doubtSeeds(rows: BatchRow[], params: Param[]): string[] {
  return params.flatMap(({ name, type }) => {
    const long = rows.map(({ values }) => String(values[name])).filter((seed) => /^\d{16,}$/.test(seed));
    return type === "seed" && long.length > 0 && long.every((seed) => /^\d{15}0+$/.test(seed))
      ? [`Every long ${name} has only zeros after its 15th digit, as when a spreadsheet has rounded it. Check them.`]
      : [];
  });
}
