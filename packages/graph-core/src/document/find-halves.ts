import type { Catalog } from "../catalog/catalog.ts";
import { WorkflowError } from "../finding.ts";
import { asArray, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { omit } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { fromCopiedNodes } from "./copied-nodes.ts";
import { findHoldings, type Holding, isTemplate } from "./find-holdings.ts";

/** The two forms in which a file can hold a workflow. At least one is there. */
export interface Halves {
  /** As the editor saves it. */
  workflow?: JsonObject;
  /** As the server runs it. */
  prompt?: JsonObject;
  /** Why a media file's other half could not be read. */
  damaged?: string;
}

/** The one workflow in a document: UI JSON, API JSON, both, or a request or reply of ComfyUI's that holds them. */
export function findHalves(document: Json, limits: Limits = DEFAULT_LIMITS, catalog?: Catalog): Halves {
  const { workflow, prompt } = findHolding(document, limits);
  return {
    workflow: workflow && fromCopiedNodes(workflow.value, catalog),
    prompt: prompt && withoutNotes(prompt.value),
    damaged: (workflow ?? prompt)?.path.length === 1 ? asString(asObject(document).damaged) : undefined,
  };
}

/** Where a document's one workflow is. Throws if it has none, or several. */
export function findHolding(document: Json, limits: Limits): Holding {
  const [first, ...others] = findHoldings(document, limits);
  if (first && others.length === 0) return first;
  if (first) {
    const message = `This holds ${others.length + 1} workflows, and Gesso will not pick one. Save the one that you want by itself, as /history/PROMPT_ID gives it.`;
    throw new WorkflowError("several_workflows", message);
  }
  throw new WorkflowError("not_a_workflow", `This is ${describe(document)}.`);
}

/** Civitai and comfy-cli keep notes of their own among the nodes. */
function withoutNotes(prompt: JsonObject): JsonObject {
  const isNote = (key: string) => Object.hasOwn(prompt, key) && asObject(prompt[key]).class_type === undefined;
  const notes = ["extra", "extraMetadata", "_meta"].filter(isNote);
  return notes.length > 0 ? omit(prompt, notes) : prompt;
}

function describe(document: Json): string {
  const object = asObject(document);
  const exportIt = "In ComfyUI, choose Export or Export (API), and use that file";
  if (isTemplate(object) && typeof object.format !== "number")
    return 'a Gesso template whose "format" is not a number. Write it as 1, with no quotes';
  if (isTemplate(object)) return `a Gesso template, not a ComfyUI workflow. ${exportIt}`;
  if (typeof object.prompt_id === "string" && "node_errors" in object)
    return "ComfyUI's reply to /prompt, which has no workflow. Use the request, or /history/PROMPT_ID once it has run";
  if (Array.isArray(object.queue_running) || (isJsonObject(document) && Object.keys(object).length === 0))
    return "an empty object or queue, with no workflow. ComfyUI's history has a prompt from the end of its run until a restart";
  if (asArray(object.jobs).length > 0) return "a list of jobs, without their workflows. Use /api/jobs/ID for one job";
  if (Array.isArray(document)) return `a JSON list, not a ComfyUI workflow. ${exportIt}`;
  return `JSON, but not a ComfyUI workflow: it has neither a "nodes" list nor nodes with a "class_type". ${exportIt}`;
}
