import { describeFixed, missingPacks } from "@gesso/graph-core";
import { CliError, EXIT } from "../cli-error.ts";
import { paint, plain, printFinding, printFixed, printJson, printNote } from "../print.ts";
import { failureFinding, inFile } from "./failure-finding.ts";
import { loadCatalog } from "./load-catalog.ts";
import { type Report, type ValidateOptions, validateFile } from "./validate-file.ts";

/** `gesso validate` */
export async function validate(files: string[], options: ValidateOptions): Promise<void> {
  if (options.out !== undefined && !options.fix && !options.removeSecrets)
    throw new CliError("bad_option", "--out is for a changed file. Add --fix or --remove-secrets.");
  if (options.out !== undefined && files.length > 1)
    throw new CliError("bad_option", "--out takes the result of one file. Name one, or leave --out out.");
  const catalog = await loadCatalog(options.catalog);
  let status: number = EXIT.fine;
  let valid = 0;
  for (const file of files) {
    const report = await validateFile(file, catalog, options).catch((error): Report => {
      status = EXIT.failed;
      return { issues: [failureFinding(file, error)] };
    });
    const ok = !report.issues.some(({ severity }) => severity === "error");
    if (ok) valid++;
    else status = Math.max(status, EXIT.finding);
    if (options.json) printJson({ file, ok, ...report });
    else printReport(file, { ok, ...report }, options);
  }
  if (files.length > 1 && !options.json) printNote(`${valid} of ${files.length} files are valid.`);
  process.exitCode = status;
}

function printReport(file: string, report: Report & { ok: boolean }, options: ValidateOptions): void {
  const { ok, issues, fixed = [], out } = report;
  for (const finding of fixed) printFixed(`${file}: ${describeFixed(finding)}`, process.stdout);
  for (const issue of issues) printFinding(inFile(file, issue), process.stdout);
  for (const message of missingPacks(issues))
    printFinding({ severity: "error", message: `${file}: ${message}` }, process.stdout);
  if (out !== undefined) printNote(`Wrote ${out}.`);
  if (ok) process.stdout.write(`${paint("green", "✓", process.stdout)} ${plain(out ?? file)} is valid.\n`);
  const fixable = options.fix ? 0 : issues.filter(({ fix }) => fix).length;
  if (fixable > 0)
    printNote(`Add --fix to mend ${fixable === issues.length && fixable === 1 ? "it" : `${fixable} of these`}.`);
  if (issues.some(({ code }) => code === "secret_found"))
    printNote("Add --remove-secrets to cut keys out, or --allow-secrets if this is not one.");
}
