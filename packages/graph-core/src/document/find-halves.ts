import { WorkflowError } from "../finding.ts";
import { asObject, isJsonObject, type Json, type JsonObject } from "../json/json.ts";

/** The two forms in which a file can hold a workflow. At least one is there. */
export interface Halves {
  /** As the editor saves it. */
  workflow?: JsonObject;
  /** As the server runs it. */
  prompt?: JsonObject;
}

/** Whether JSON is a workflow as the editor saves it. */
export function isUiWorkflow(json: Json | undefined): json is JsonObject {
  return isJsonObject(json) && Array.isArray(json.nodes);
}

/** Whether JSON is a workflow in API format, however faulty. */
export function isApiWorkflow(json: Json | undefined): json is JsonObject {
  if (!isJsonObject(json)) return false;
  const nodes = Object.values(json);
  if (nodes.some((node) => typeof asObject(node).class_type === "string")) return true;
  return nodes.length > 0 && nodes.every((node) => isJsonObject(asObject(node).inputs));
}

/** Tells what a document is: UI JSON, API JSON, both, or the body of a request to `/prompt`. */
export function findHalves(document: Json): Halves {
  if (isUiWorkflow(document)) return { workflow: document };
  const { workflow, prompt, extra_data, format, graph } = asObject(document);
  const drawn = workflow ?? asObject(asObject(extra_data).extra_pnginfo).workflow;
  const sent = isApiWorkflow(prompt)
    ? prompt
    : !isUiWorkflow(workflow) && isApiWorkflow(workflow)
      ? workflow
      : undefined;
  if (isUiWorkflow(drawn) || sent) return { workflow: isUiWorkflow(drawn) ? drawn : undefined, prompt: sent };
  if (isApiWorkflow(document)) return { prompt: document };
  const what =
    format !== undefined && isJsonObject(graph)
      ? "a Gesso template, not a ComfyUI workflow"
      : 'JSON, but not a ComfyUI workflow: it has neither a "nodes" list nor nodes with a "class_type"';
  throw new WorkflowError(
    "not_a_workflow",
    `This is ${what}. In ComfyUI, choose Export or Export (API), and use that file.`,
  );
}
