import type { Catalog } from "@gesso/graph-core";
import { isJsonObject, loadWorkflow, readDocument, WorkflowError } from "@gesso/graph-core";
import type { Source } from "@gesso/templates";
import { loadLimits } from "./load-limits.ts";
import { readWorkflowBytes } from "./read-input.ts";

/** Reads and compiles any supported file. Whatever it throws names the file. */
export async function loadFile(path: string, catalog: Catalog): Promise<Source> {
  const limits = loadLimits();
  try {
    const document = readDocument(await readWorkflowBytes(path, limits), limits);
    // The code for template files is slow to load, and most files are plain workflows.
    const mayBeTemplate = isJsonObject(document) && Object.hasOwn(document, "format");
    return mayBeTemplate
      ? (await import("@gesso/templates")).loadSource(document, catalog, limits)
      : loadWorkflow(document, catalog, limits);
  } catch (error) {
    throw error instanceof WorkflowError ? new WorkflowError(error.code, `${path}: ${error.message}`) : error;
  }
}
