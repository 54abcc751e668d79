import { type Param, takesFile } from "@gesso/templates";

/** The ways to say what varies. */
export const MODES = [
  { value: "grid", label: "Grid" },
  { value: "list", label: "List" },
  { value: "csv", label: "Spreadsheet" },
] as const;

/** One way to say what varies. */
export type Mode = (typeof MODES)[number]["value"];

/** A parameter, and its values as they were typed. */
export interface Axis {
  name: string;
  values: string;
}

/** A table that was pasted, or a file as it was saved. */
export interface Table {
  text: string;
  file?: { name: string; size: number; base64: string };
  ignored: string[];
}

/** What has been entered in each mode. Only that of the chosen one is run. */
export interface Variation {
  grid: Axis[];
  list: Axis;
  table: Table;
}

/** A grid begins with a few seeds, which shows how it works, and a list with the first text or file. */
export function firstVariation(params: Param[]): Variation {
  const swept = params.find(({ type }) => type === "seed") ?? params.find((param) => !takesFile(param)) ?? params[0];
  const listed = params.find((param) => param.type === "text" || takesFile(param)) ?? params[0];
  return {
    grid: swept ? [newAxis(swept)] : [],
    list: { name: listed?.name ?? "", values: "" },
    table: { text: "", ignored: [] },
  };
}

/** An axis, with its values where they go without saying. */
export function newAxis({ name, type }: Param): Axis {
  return { name, values: type === "seed" ? "random:4" : type === "bool" ? "false, true" : "" };
}

/** The values of a text that has one to a line. */
export function linesOf(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/** An axis's values, one to a line, with some more. */
export function withValues({ values }: Axis, more: string[]): string {
  return [...new Set([...linesOf(values), ...more])].join("\n");
}

/** The part of a request that says what varies. Nothing while none of it has been entered. */
export function toRequest(mode: Mode, { grid, list, table }: Variation, params: Param[]) {
  if (mode === "csv") {
    const source = table.file ? { csvBase64: table.file.base64 } : { csv: table.text };
    return table.file || table.text.trim() ? { ...source, ignoreColumns: table.ignored } : undefined;
  }
  if (mode === "list")
    return list.values.trim() ? { rows: linesOf(list.values).map((value) => ({ [list.name]: value })) } : undefined;
  const filled = grid.filter(({ values }) => values.trim());
  const valuesOf = ({ name, values }: Axis) =>
    params.some((param) => param.name === name && isByLine(param)) ? linesOf(values) : values;
  return filled.length > 0
    ? { grid: Object.fromEntries(filled.map((axis) => [axis.name, valuesOf(axis)])) }
    : undefined;
}

/** Whether a parameter's values may hold commas, and so go one to a line. */
export function isByLine(param: Param): boolean {
  return param.type === "text" || param.type === "model" || param.type === "choice" || takesFile(param);
}
