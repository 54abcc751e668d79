import type { Catalog, Finding } from "@gesso/graph-core";
import { validate as validatePrompt } from "@gesso/graph-core";
import { EXIT } from "../cli-error.ts";
import { paint, plain, printFinding, printJson } from "../print.ts";
import { failureFinding, inFile } from "./failure-finding.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { loadFile } from "./load-file.ts";

/** `gesso validate` */
export async function validate(files: string[], options: FileOptions): Promise<void> {
  const catalog = await loadCatalog(options.catalog);
  let status: number = EXIT.fine;
  for (const file of files) {
    const issues = await findIssues(file, catalog).catch((error) => {
      status = EXIT.failed;
      return [failureFinding(file, error)];
    });
    const ok = !issues.some(({ severity }) => severity === "error");
    if (!ok) status = Math.max(status, EXIT.finding);
    if (options.json) {
      printJson({ file, ok, issues });
      continue;
    }
    for (const issue of issues) printFinding(inFile(file, issue), process.stdout);
    if (ok) process.stdout.write(`${paint("green", "✓", process.stdout)} ${plain(file)} is valid.\n`);
  }
  process.exitCode = status;
}

async function findIssues(file: string, catalog: Catalog): Promise<Finding[]> {
  const { prompt, findings } = (await loadFile(file, catalog)).compiled;
  return prompt ? [...findings, ...validatePrompt(prompt, catalog)] : findings;
}
