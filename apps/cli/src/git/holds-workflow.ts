import type { Json } from "@gesso/graph-core";
import { decodeText, isJsonObject, parseJson, readDocument, WorkflowError } from "@gesso/graph-core";
import { loadLimits } from "../files/load-limits.ts";

/** What ComfyUI and Gesso write, and hardly anything else does. */
const MARKS = /"(last_node_id|lastNodeId|class_type)"\s*:/;

/**
 * Whether a file is a workflow, a template or a picture that holds one, even a broken one. This is stricter than
 * Gesso's readers, which would take any list of `nodes`, and would find a prompt inside a test's fixture.
 */
export function holdsWorkflow(bytes: Uint8Array): boolean {
  const text = unlessRefused(() => decodeText(bytes));
  if (text === undefined || text.includes("\0"))
    return unlessRefused(() => isJsonObject(readDocument(bytes, loadLimits()))) ?? false;
  if (!/^\s*\{/.test(text) || !(MARKS.test(text) || text.includes('"graph"'))) return false;
  const document = unlessRefused(() => parseJson(text));
  return document === undefined ? MARKS.test(text) : isWorkflow(document);
}

function isWorkflow(document: Json): boolean {
  if (!isJsonObject(document)) return false;
  const { nodes, graph, format, state } = document;
  if (typeof format === "number" && isJsonObject(graph)) return isJsonObject(graph.nodes) && isJsonObject(graph.layout);
  if (Array.isArray(nodes)) return "last_node_id" in document || (isJsonObject(state) && "lastNodeId" in state);
  const entries = Object.entries(document).filter(([id]) => !["extra", "extraMetadata", "_meta"].includes(id));
  return (
    entries.length > 0 &&
    entries.every(([, node]) => isJsonObject(node) && "class_type" in node && isJsonObject(node.inputs))
  );
}

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof WorkflowError) return undefined;
    throw error;
  }
}
