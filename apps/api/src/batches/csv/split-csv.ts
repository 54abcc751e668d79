import { CsvError, parse } from "csv-parse/sync";
import { GessoError } from "../../errors.ts";
import { checkQuotes } from "./check-quotes.ts";

/** A row of cells, and the line of the file on which it begins. */
export interface CsvRecord {
  line: number;
  cells: string[];
}

/** A file's rows that are not blank, around its header. */
export interface CsvTable {
  delimiter: string;
  above: CsvRecord[];
  header: CsvRecord;
  records: CsvRecord[];
}

// A file of one column has no separator, so the commas of its prompts are text.
const NO_DELIMITER = "\0";
const DELIMITERS = [NO_DELIMITER, "\t", ";", ","];
const HEADER_WITHIN = 20;
const MOST_LINES = 100_000;
// As many columns as a spreadsheet has.
const MOST_CELLS = 16_384;

/** Cuts text into cells. The separator and the header are those that give the most known names. Nothing if none does. */
export function splitCsv(given: string, isKnown: (name: string) => boolean): CsvTable | undefined {
  const lines = withoutBlankEnd(given.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  if (lines.split("\n", MOST_LINES + 1).length > MOST_LINES)
    throw new GessoError(
      "too_large",
      `The CSV has over ${MOST_LINES} lines, far more than a batch can run. Split it up.`,
    );
  if (lines.includes("\0")) {
    const line = lines.slice(0, lines.indexOf("\0")).split("\n").length;
    throw new GessoError("invalid_request", `Line ${line} holds a NUL, which is not text. Save the file as CSV UTF-8.`);
  }
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(lines.split("\n", 1)[0] ?? "");
  const text = lines.slice(declared?.[0].length).replace(/^```\w*(\n.*\n)```\s*$/s, "$1");

  const score = ({ cells }: CsvRecord) => cells.filter((cell) => cell && isKnown(cell)).length;
  // A heading with a tab beside it is one of two columns, though trimmed it looks like the only one.
  const textLines = text.split("\n");
  const hidesTab = (delimiter: string, { line }: CsvRecord) =>
    delimiter === NO_DELIMITER && textLines[line - 1]?.includes("\t");
  const [best] = (declared?.[1] ? [declared[1]] : DELIMITERS)
    .flatMap((delimiter) =>
      readRecords(text, delimiter, HEADER_WITHIN).records.map((header) => ({ delimiter, header })),
    )
    .filter(({ delimiter, header }) => score(header) > 0 && !hidesTab(delimiter, header))
    .sort((a, b) => score(b.header) - score(a.header) || a.header.line - b.header.line);
  if (!best) return undefined;

  const { records, brokenAt } = readRecords(text, best.delimiter);
  if (brokenAt) {
    const next = 'Close it, and write a quote that is part of the text twice: "".';
    throw new GessoError("invalid_request", `Line ${brokenAt} opens a quote that never closes. ${next}`);
  }
  return {
    ...best,
    above: records.filter(({ line }) => line < best.header.line),
    records: records.filter(({ line }) => line > best.header.line),
  };
}

/** A sheet whose columns were formatted whole is saved with a million rows of bare separators. */
function withoutBlankEnd(text: string): string {
  let last = text.length - 1;
  while (last >= 0 && ",;\t\n ".includes(text.charAt(last))) last--;
  const end = text.indexOf("\n", last + 1);
  return end < 0 ? text : text.slice(0, end);
}

function readRecords(text: string, delimiter: string, most?: number): { records: CsvRecord[]; brokenAt?: number } {
  const records: CsvRecord[] = [];
  let line = 1;
  let brokenAt: number | undefined;
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      to: most,
      raw: true,
      on_record(parsed: unknown) {
        const { record, raw } = parsed as { record: string[]; raw: string };
        if (record.length > MOST_CELLS)
          throw new GessoError("too_large", `Line ${line} has over ${MOST_CELLS} cells. Remove the spare columns.`);
        const checked = checkQuotes(record, raw, delimiter);
        if (!checked) brokenAt ??= line;
        const cells = (checked ?? record).map((cell) => cell.trim());
        if (cells.some(Boolean)) records.push({ line, cells });
        line += record.join("").split("\n").length;
        return [];
      },
    });
    return { records, brokenAt };
  } catch (error) {
    if (error instanceof CsvError) return { records, brokenAt: brokenAt ?? line };
    throw error;
  }
}
