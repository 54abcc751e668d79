import type { Param } from "@gesso/templates";
import type { Detail } from "../../errors.ts";
import type { CsvTable } from "./split-csv.ts";

/** The parameter that a column's heading names: by its name or its label, whatever the case and the spacing. */
export function findParam(params: Param[], heading: string): Param | undefined {
  const fold = (text = "") => text.toLowerCase().replace(/[\s_-]+/g, "");
  const only = (found: Param[]) => (found.length === 1 && heading ? found[0] : undefined);
  return (
    params.find(({ name }) => name === heading) ??
    only(params.filter(({ name }) => fold(name) === fold(heading))) ??
    only(params.filter(({ label }) => fold(label) === fold(heading)))
  );
}

/** The parameter of each column. A column that is left out has none. A misspelt one must not pass for that. */
export function matchColumns(
  { header: { line, cells: headings }, records }: CsvTable,
  { params, ignore }: { params: Param[]; ignore: string[] },
): { columns: (Param | undefined)[]; problems: Detail[] } {
  const problems: Detail[] = [];
  const taken = new Set<Param>();
  const columns = headings.map((heading, index) => {
    if (heading.startsWith("#") || ignore.some((each) => each.trim().toLowerCase() === heading.toLowerCase()))
      return undefined;
    const param = findParam(params, heading);
    const refuse = (code: string, problem: string) =>
      void problems.push({ code, line, column: heading, message: `Line ${line}, column ${index + 1}: ${problem}` });
    if (param && taken.has(param)) return refuse("invalid", `${param.name} has a column already. Remove one.`);
    if (param) taken.add(param);
    else if (heading) {
      const names = params.map(({ name }) => name).join(", ");
      refuse("unknown", `"${heading}" is not a parameter. Use one of ${names}, or begin it with # to leave it out.`);
    } else if (records.some(({ cells }) => cells[index])) {
      refuse("unknown", "it has values but no heading. Name its parameter, or head it # to leave it out.");
    }
    return param;
  });
  return { columns, problems };
}
