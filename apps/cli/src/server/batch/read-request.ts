import { decodeText, isJsonObject, parseJson } from "@gesso/graph-core";
import { parseAddress } from "@gesso/templates";
import { CliError } from "../../cli-error.ts";
import { readInput } from "../../files/read-input.ts";

/** The options that say what a batch is to run. */
export interface RequestOptions {
  csv?: string;
  list?: string;
  grid?: string[];
  set?: string[];
  ignore?: string[];
  preset?: string;
  backend?: string;
  cache: boolean;
  title?: string;
}

/** A batch's request, less its files. Values go as text, which the server reads by each parameter's type. */
export async function readRequest(address: string, options: RequestOptions) {
  const { csv, list, preset, backend, cache, title } = options;
  if (!csv && !list && !options.grid)
    throw new CliError("invalid_request", "Say what varies: give --csv FILE, --list FILE or --grid NAME=VALUES.");
  const grid = new Map<string, string>();
  for (const [name, values] of readPairs("--grid", options.grid))
    grid.set(name, grid.has(name) ? `${grid.get(name)}\n${values}` : values);
  return {
    ...parseAddress(address),
    inputs: Object.fromEntries(readPairs("--set", options.set)),
    grid: Object.fromEntries(grid),
    csvBase64: csv ? (await readInput(csv)).toString("base64") : undefined,
    rows: list ? readList(list, decodeText(await readInput(list))) : undefined,
    ignoreColumns: options.ignore,
    preset,
    backend,
    cache,
    title,
  };
}

function readPairs(flag: string, settings: string[] = []): [name: string, value: string][] {
  return settings.map((setting) => {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!name) throw new CliError("invalid_inputs", `"${setting}" gives no value. Write ${flag} NAME=VALUE.`);
    return [name, value];
  });
}

function readList(path: string, text: string): Record<string, unknown>[] {
  const refuse = (where: string) =>
    new CliError(
      "invalid_inputs",
      `${where} of ${path} is not a JSON object. Write {"NAME": VALUE} for each run, or use --csv.`,
    );
  const whole = text.trimStart().startsWith("[") && parseJson(text);
  if (Array.isArray(whole)) {
    return whole.map((row, index) => {
      if (isJsonObject(row)) return row;
      throw refuse(`Row ${index + 1}`);
    });
  }
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    if (!line.trim()) return [];
    const row = parseLine(line);
    if (isJsonObject(row)) return [row];
    throw refuse(`Line ${index + 1}`);
  });
}

function parseLine(line: string): unknown {
  try {
    return parseJson(line);
  } catch {
    return null;
  }
}
