import type { Catalog, Json, JsonObject } from "@gesso/graph-core";
import { findHalves, isJsonObject, loadWorkflow, readDocument, WorkflowError } from "@gesso/graph-core";
import type { Workflow } from "@gesso/graph-core/compare";
import type { Source, Template, TemplateState } from "@gesso/templates";
import { loadLimits } from "./load-limits.ts";
import { readWorkflowBytes } from "./read-input.ts";

/** One of the files of a diff or a merge. */
export interface Version {
  /** What to call it. */
  name: string;
  bytes: Uint8Array;
  document: Json;
  source: Source;
  format: "ui" | "api" | "template";
  /** The document is the workflow itself, and not a picture's metadata or a request that holds one. */
  isBare: boolean;
  /** The editor's half of a file that has a prompt too. */
  drawn?: JsonObject;
}

/** Reads a file from disk. Whatever it throws names the file. */
export async function openVersion(path: string, catalog: Catalog): Promise<Version> {
  const bytes = await readWorkflowBytes(path, loadLimits()).catch((error) => {
    throw named(path, error);
  });
  return readVersion(path, bytes, catalog);
}

/** The same from a file's bytes. */
export async function readVersion(name: string, bytes: Uint8Array, catalog: Catalog): Promise<Version> {
  const limits = loadLimits();
  try {
    const document = readDocument(bytes, limits);
    // The code for template files is slow to load, and most files are plain workflows.
    const mayBeTemplate = isJsonObject(document) && Object.hasOwn(document, "format");
    const source: Source = mayBeTemplate
      ? (await import("@gesso/templates")).loadSource(document, catalog, limits)
      : loadWorkflow(document, catalog, limits);
    const read = { name, bytes, document, source };
    if (source.template) return { ...read, format: "template", isBare: true };
    const { workflow, prompt = {} } = findHalves(document, limits);
    const isPrompt = isJsonObject(document) && Object.entries(prompt).every(([id, node]) => document[id] === node);
    if (!workflow) return { ...read, format: "api", isBare: isPrompt };
    return {
      ...read,
      format: "ui",
      isBare: workflow === document,
      ...(Object.keys(prompt).length > 0 && { drawn: workflow }),
    };
  } catch (error) {
    throw named(name, error);
  }
}

/** A file that has a prompt too, as ComfyUI's editor would open it. */
export function asDrawn(version: Version, catalog: Catalog): Version {
  return version.drawn ? { ...version, source: loadWorkflow(version.drawn, catalog, loadLimits()) } : version;
}

/** What the graph's diff and merge take. */
export function workflowOf({ source }: Version): Workflow {
  return { graph: source.graph, prompt: source.compiled.prompt };
}

/** What the template's diff and merge take. */
export function stateOf({ source: { compiled } }: Version, template: Template): TemplateState {
  return { template, prompt: compiled.prompt, variables: compiled.variables };
}

function named(name: string, error: unknown): unknown {
  return error instanceof WorkflowError ? new WorkflowError(error.code, `${name}: ${error.message}`) : error;
}
