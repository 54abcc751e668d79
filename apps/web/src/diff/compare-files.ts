import {
  type Catalog,
  checkFileSize,
  DEFAULT_LIMITS,
  findSecrets,
  HEAD_BYTES,
  maskSecrets,
  readDocument,
} from "@gesso/graph-core";
import { diffWorkflows } from "@gesso/graph-core/compare";
import { diffTemplates, loadSource, type Source } from "@gesso/templates";
import type { Comparison } from "./comparison.ts";

/** A file that was read in the browser. */
export interface ReadFile {
  source: Source;
  catalog: Catalog;
  /** The keys in it, which are never to be shown. */
  secrets: string[];
}

/** Reads a workflow, a picture or a template file with the bundled catalog. A bad one throws a WorkflowError. */
export async function readFile(file: Blob): Promise<ReadFile> {
  checkFileSize(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()), file.size, DEFAULT_LIMITS);
  const document = readDocument(new Uint8Array(await file.arrayBuffer()));
  const catalog = (await import("@gesso/graph-core/bundled")).bundledCatalog();
  return { source: loadSource(document, catalog), catalog, secrets: findSecrets({ document }, catalog).values };
}

/** Compares two files, as templates if both are, with their keys hidden. */
export function compareFiles(before: ReadFile, after: ReadFile): Comparison {
  const { catalog } = after;
  const { a, b } = maskSecrets({ a: stateOf(before), b: stateOf(after) }, [...before.secrets, ...after.secrets]);
  const diff =
    a.template && b.template
      ? diffTemplates({ ...a, template: a.template }, { ...b, template: b.template }, catalog)
      : diffWorkflows(a, b, catalog);
  return { diff, before: a.graph, after: b.graph, catalog };
}

function stateOf({ source: { graph, template, compiled } }: ReadFile) {
  return { graph, template, prompt: compiled.prompt, variables: compiled.variables };
}
