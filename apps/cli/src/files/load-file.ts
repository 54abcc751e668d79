import type { Catalog } from "@gesso/graph-core";
import { DEFAULT_LIMITS, isJsonObject, loadWorkflow, readDocument, WorkflowError } from "@gesso/graph-core";
import type { Source } from "@gesso/templates";
import { readInput } from "./read-input.ts";

/** Reads and compiles any supported file. Whatever it throws names the file. */
export async function loadFile(path: string, catalog: Catalog): Promise<Source> {
  try {
    const document = readDocument(await readInput(path, DEFAULT_LIMITS.mediaBytes));
    // The code for template files is slow to load, and most files are plain workflows.
    const mayBeTemplate = isJsonObject(document) && Object.hasOwn(document, "format");
    return mayBeTemplate
      ? (await import("@gesso/templates")).loadSource(document, catalog)
      : loadWorkflow(document, catalog);
  } catch (error) {
    throw error instanceof WorkflowError ? new WorkflowError(error.code, `${path}: ${error.message}`) : error;
  }
}
