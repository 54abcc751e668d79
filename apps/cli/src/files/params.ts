import { draftTemplate } from "@gesso/templates";
import { CliError } from "../cli-error.ts";
import { formatParams, print, printFinding, printJson, printNote } from "../print.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { loadFile } from "./load-file.ts";

/** `gesso params` */
export async function params(file: string, options: FileOptions): Promise<void> {
  const catalog = await loadCatalog(options.catalog);
  const source = await loadFile(file, catalog);
  if (!source.compiled.prompt) {
    const reasons = source.compiled.findings.filter(({ severity }) => severity === "error");
    throw new CliError(
      "invalid_workflow",
      [`${file} cannot be compiled.`, ...reasons.map(({ message }) => message)].join("\n"),
      reasons,
    );
  }
  const { template, suggestions, findings } = draftTemplate(source, { id: "workflow", catalog });
  const found = source.template ? template.params : suggestions;
  for (const finding of findings) printFinding(finding);
  if (options.json) printJson({ params: found, outputs: template.outputs, findings });
  else if (found.length > 0) print(formatParams(found));
  else printNote("No parameter to suggest. Name your own with `gesso push --param NAME=NODE.INPUT`.");
}
