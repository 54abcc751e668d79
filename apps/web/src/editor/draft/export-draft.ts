import {
  type Catalog,
  compile,
  exportFindings,
  exportWorkflow,
  type Finding,
  findSecrets,
  type Json,
  parseJson,
  removeSecrets,
  stringifyJson,
  withTextsResolved,
} from "@gesso/graph-core";
import { formatTemplate, type Template } from "@gesso/templates";

/** A form in which a draft can be saved. */
export type DraftFormat = "ui" | "api" | "template";

/** A file with the keys found in it and its text without them, or else why there can be no file. */
export type Exported =
  { filename: string; text: string; keys: Finding[]; withoutKeys: string } | { refusal: string; findings: Finding[] };

const ENDINGS = { ui: ".json", api: ".api.json", template: ".gesso.json" };

/** A draft as a file, as its canvas shows it. It needs no server, so edits that are not yet sent are in it. */
export function exportDraft(template: Template, format: DraftFormat, catalog: Catalog): Exported {
  const pretty = (value: unknown) => `${stringifyJson(value, { indent: 2 })}\n`;
  function file(text: string): Exported {
    const document: Json = parseJson(text);
    const graph = format === "template" ? template.graph : undefined;
    const { values, findings: keys } = findSecrets({ document, graph }, catalog);
    const withoutKeys = values.length > 0 ? pretty(removeSecrets(document, values)) : text;
    return { filename: template.id + ENDINGS[format], text, keys, withoutKeys };
  }
  if (format === "template") return file(formatTemplate(template));
  if (format === "ui") {
    const findings = exportFindings(template.graph, catalog);
    if (findings.length > 0) return { refusal: "The draft would lose values in ComfyUI's editor.", findings };
    return file(pretty(exportWorkflow(template.graph, catalog)));
  }
  const { prompt, variables, findings } = compile(template.graph, catalog);
  if (!prompt) {
    const errors = findings.filter(({ severity }) => severity === "error");
    return { refusal: "The draft has no prompt until this is mended.", findings: errors };
  }
  const draw = { seed: Math.floor(Math.random() * 2 ** 47), time: new Date() };
  return file(pretty(withTextsResolved(prompt, variables, draw)));
}
