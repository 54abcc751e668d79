import { type Detail, GessoError } from "../errors.ts";

/** The values that set one run of a batch apart, and where they came from. */
export interface BatchRow {
  values: Record<string, unknown>;
  /** Seeds that were drawn for it and the other cells of its grid. */
  drawn?: Record<string, unknown>;
  /** Its line in the CSV. */
  line?: number;
  /** Its place in the list of rows, from 1. */
  row?: number;
}

/** Rows as they were read. They are of no use unless there is no problem. */
export interface ReadRows {
  rows: BatchRow[];
  problems: Detail[];
  /** What was assumed on the way. */
  notes: string[];
}

/** A problem, led by the line or the row that has it. */
export function placeProblem({ line, row }: Pick<BatchRow, "line" | "row">, detail: Detail): Detail {
  const { param, message } = detail;
  if (line) return { ...detail, line, message: `Line ${line}${param ? `, column ${param}` : ""}: ${message}` };
  return row ? { ...detail, row, message: `Row ${row}: ${message}` } : detail;
}

/** Each problem once, in the order of the rows. One that every row has alike is the fault of none of them. */
export function gatherProblems(
  { rows, axes }: { rows: BatchRow[]; axes: { name: string }[] },
  details: Detail[][],
): Detail[] {
  const isOwn = ({ values }: BatchRow, { param }: Detail) => param !== undefined && Object.hasOwn(values, param);
  const isOfGrid = ({ param }: Detail) => axes.some(({ name }) => name === param);
  const counts = new Map<string, number>();
  for (const each of details) {
    for (const message of new Set(each.map((detail) => detail.message)))
      counts.set(message, (counts.get(message) ?? 0) + 1);
  }
  const placed = rows.flatMap((row, index) =>
    (details[index] ?? []).map((detail) =>
      isOfGrid(detail) || (counts.get(detail.message) === rows.length && !isOwn(row, detail))
        ? detail
        : placeProblem(row, detail),
    ),
  );
  return [...new Map(placed.map((problem) => [problem.message, problem])).values()];
}

/** Refuses a batch that has problems. */
export function refuseProblems(problems: Detail[]): void {
  if (problems.length > 0) throw GessoError.listing("invalid_inputs", problems, "Nothing was started:");
}
