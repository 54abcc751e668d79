import { EXIT } from "../../cli-error.ts";
import { printJson } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { printComparison } from "./print-comparison.ts";

/** `gesso compare` */
export async function compare(before: string, after: string, options: ServerOptions): Promise<void> {
  const comparison = await (await connect(options)).api.runs.compare.query({ before, after });
  if (options.json) printJson(comparison);
  else printComparison(comparison, { withTimes: true });
  if (comparison.verdict !== "identical") process.exitCode = EXIT.finding;
}
