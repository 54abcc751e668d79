import type { Catalog, Finding } from "@gesso/graph-core";
import type { Output, Param } from "@gesso/templates";
import { draftTemplate } from "@gesso/templates";
import { CliError } from "../cli-error.ts";
import { formatParams, print, printFinding, printJson, printNote } from "../print.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { loadFile } from "./load-file.ts";

/** `gesso params` */
export async function params(file: string, options: FileOptions): Promise<void> {
  const found = await readParams(file, await loadCatalog(options.catalog));
  for (const finding of found.findings) printFinding(finding);
  if (options.json) printJson(found);
  else if (found.params.length > 0) print(formatParams(found.params));
  else printNote("No parameter to suggest. Name your own with `gesso push --param NAME=NODE.INPUT`.");
}

/** A template file's own parameters and outputs, or those that a workflow would get. */
export async function readParams(
  file: string,
  catalog: Catalog,
): Promise<{ params: Param[]; outputs: Output[]; findings: Finding[] }> {
  const source = await loadFile(file, catalog);
  if (!source.compiled.prompt && !source.template?.params.length) {
    const reasons = source.compiled.findings.filter(({ severity }) => severity === "error");
    throw new CliError(
      "invalid_workflow",
      [`${file} cannot be compiled.`, ...reasons.map(({ message }) => message)].join("\n"),
      reasons,
    );
  }
  const { template, suggestions, findings } = draftTemplate(source, { id: "workflow", catalog });
  return { params: source.template ? template.params : suggestions, outputs: template.outputs, findings };
}
