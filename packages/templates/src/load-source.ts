import type { Catalog, Compiled, Graph, Json, Limits } from "@gesso/graph-core";
import { compile, loadWorkflow } from "@gesso/graph-core";
import type { Template } from "./template.ts";
import { isTemplateDocument, parseTemplate } from "./template.ts";

/** What a file brings: a workflow, and for a template file its other parts too. */
export interface Source {
  graph: Graph;
  compiled: Compiled;
  template?: Template;
}

/** Loads any supported document: a ComfyUI workflow or a template file. */
export function loadSource(document: Json, catalog: Catalog, limits?: Limits): Source {
  if (!isTemplateDocument(document)) return loadWorkflow(document, catalog, limits);
  const template = parseTemplate(document);
  return { graph: template.graph, compiled: compile(template.graph, catalog, limits), template };
}
