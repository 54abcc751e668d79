import { randomInt } from "node:crypto";
import type { Catalog, Finding } from "@gesso/graph-core";
import { exportFindings, exportWorkflow, stringifyJson, withTextsResolved } from "@gesso/graph-core";
import type { Source } from "@gesso/templates";
import { EXIT } from "../cli-error.ts";
import { printFinding, printJson, printNote } from "../print.ts";
import { failureFinding, inFile } from "./failure-finding.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { loadFile } from "./load-file.ts";
import { openOutputFolder } from "./output-folder.ts";

interface ConvertOptions extends FileOptions {
  to: "api" | "ui";
  out?: string;
}

/** A converted file. It has no result if it was refused. */
interface Converted {
  result?: object;
  issues: Finding[];
}

/** `gesso convert` */
export async function convert(files: string[], options: ConvertOptions): Promise<void> {
  const catalog = await loadCatalog(options.catalog);
  const write = options.out === undefined ? undefined : await openOutputFolder(options.out, files);
  const indent = !write && (options.json || files.length > 1) ? 0 : 2;
  let done = 0;

  async function convertOne(file: string): Promise<{ ok: boolean; out?: string; issues: Finding[] }> {
    const source = await loadFile(file, catalog);
    const { result, issues } = options.to === "ui" ? toWorkflow(source, catalog) : toPrompt(source);
    if (!result) return { ok: false, issues };
    const text = `${stringifyJson(result, { indent })}\n`;
    if (!write) process.stdout.write(text);
    return { ok: true, out: await write?.(file, text), issues };
  }

  for (const file of files) {
    const report = await convertOne(file).catch((error) => ({ ok: false, issues: [failureFinding(file, error)] }));
    if (report.ok) done++;
    if (options.json && (write || !report.ok)) printJson({ file, ...report });
    else for (const issue of report.issues) printFinding(inFile(file, issue));
  }
  if (write && !options.json) printNote(`Wrote ${done} of ${files.length} into ${options.out}.`);
  process.exitCode = done === files.length ? EXIT.fine : EXIT.failed;
}

function toPrompt(source: Source): Converted {
  const { prompt, variables, findings: issues } = source.compiled;
  if (!prompt) return { issues };
  if ("ownPrompt" in source && source.ownPrompt) return { result: prompt, issues };
  return { result: withTextsResolved(prompt, variables, { seed: randomInt(2 ** 47), time: new Date() }), issues };
}

/** A graph that cannot be compiled can still be opened in ComfyUI, so only a loss of values refuses it. */
function toWorkflow({ graph, compiled }: Source, catalog: Catalog): Converted {
  const losses = exportFindings(graph, catalog);
  if (losses.length > 0) return { issues: losses };
  const issues = compiled.findings.map((finding): Finding => ({ ...finding, severity: "warning" }));
  return { result: exportWorkflow(graph, catalog), issues };
}
