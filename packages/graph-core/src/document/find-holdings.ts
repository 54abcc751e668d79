import { WorkflowError } from "../finding.ts";
import { allOf } from "../json/excerpt.ts";
import { asObject, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { parseExcerpt } from "../json/parse-json.ts";
import { getOwn } from "../json/records.ts";
import type { Limits } from "../limits.ts";

/** A value, and the keys that lead to it from the top of its document. JSON inside a string is stepped into. */
export interface Held<Value = JsonObject> {
  value: Value;
  path: string[];
}

/** One workflow in a document. */
export interface Holding {
  workflow?: Held;
  prompt?: Held;
}

/** Whether JSON is a workflow as the editor saves it. */
export function isUiWorkflow(json: Json | undefined): json is JsonObject {
  return isJsonObject(json) && Array.isArray(json.nodes);
}

/** Whether JSON is a workflow in API format, however faulty. */
export function isApiWorkflow(json: Json | undefined): json is JsonObject {
  if (!isJsonObject(json)) return false;
  if (namesClasses(json)) return true;
  const nodes = Object.values(json);
  return nodes.length > 0 && nodes.every((node) => isJsonObject(asObject(node).inputs));
}

function namesClasses(json: JsonObject): boolean {
  for (const id in json) if (typeof asObject(json[id]).class_type === "string") return true;
  return false;
}

/** Every workflow in a document. */
export function findHoldings(document: Json, limits: Limits): Holding[] {
  function step({ value, path }: Held<Json | undefined>, key: string): Held<Json | undefined> {
    const inner = Array.isArray(value) ? value[Number(key)] : getOwn(asObject(value), key);
    const isEncoded = typeof inner === "string" && /^\s*\{\s*"/.test(inner) && MENTION.test(inner);
    return { value: isEncoded ? parseInner(inner, `"${key}"`, limits) : inner, path: [...path, key] };
  }

  function pair(holder: Held<Json | undefined>, prompts: string[], extra: string): Holding[] {
    const near = [...prompts, "workflow"].map((key) => step(holder, key));
    const drawn = [...near.slice(-1), [extra, "extra_pnginfo", "workflow"].reduce(step, holder)];
    const workflow = drawn.find((held): held is Held => isUiWorkflow(held.value));
    const prompt = near.find((held): held is Held => !isUiWorkflow(held.value) && isApiWorkflow(held.value));
    return workflow || prompt ? [{ workflow, prompt }] : [];
  }

  function search(held: Held<Json | undefined>): Holding[] {
    const { value, path } = held;
    if (typeof value !== "object" || value === null || path.length > DEEPEST) return [];
    const within = (keys: string[]) => keys.flatMap((key) => search(step(held, key)));
    if (Array.isArray(value)) return isQueueItem(value) ? pair(held, ["2"], "3") : within(fullKeys(value));
    if (isUiWorkflow(value)) return [{ workflow: { value, path } }];
    const wrapped = pair(held, PROMPT_KEYS, "extra_data");
    if (wrapped.length > 0) return wrapped;
    if (path.length === 0 ? isApiWorkflow(value) : namesClasses(value)) return [{ prompt: { value, path } }];
    return path.length === 0 && isTemplate(value) ? [] : within(fullKeys(value));
  }

  return search({ value: document, path: [] });
}

/** Text with none of these names is no workflow, and need not be parsed. */
export const MENTION = /"(nodes|class_type|inputs)\\*"/;
/** ComfyUI's own name, the frontend's `graphToPrompt()`, and ComfyDeploy's. */
const PROMPT_KEYS = ["prompt", "output", "workflow_api"];
/** How many wrappers a workflow may be in. A job in a list in a reply is in three. */
const DEEPEST = 3;

/** The keys under which there may be more to find. */
function fullKeys(holder: JsonObject | Json[]): string[] {
  const keys: string[] = [];
  const visit = (inner: Json | undefined, key: string | number) => {
    const isFull = typeof inner === "object" && inner !== null && Object.keys(inner).length > 0;
    if (isFull) keys.push(String(key));
  };
  if (Array.isArray(holder)) holder.forEach(visit);
  else for (const key in holder) visit(holder[key], key);
  return keys;
}

/** The queue and the history hold `[number, prompt id, prompt, extra data, outputs]`. */
function isQueueItem([number, id, prompt]: Json[]): boolean {
  return (typeof number === "number" || typeof number === "bigint") && typeof id === "string" && isJsonObject(prompt);
}

/** Whether JSON is a Gesso template file, by its outline. */
export function isTemplate(json: Json): boolean {
  const { format, graph } = asObject(json);
  return format !== undefined && isJsonObject(graph);
}

/** Parses JSON that was held in a string. A fault says so, since its line and column are not the file's. */
export function parseInner(text: string, where: string, limits: Limits): Json {
  try {
    return parseExcerpt(allOf(text), limits);
  } catch (cause) {
    throw cause instanceof WorkflowError ? new WorkflowError(cause.code, `Inside ${where}: ${cause.message}`) : cause;
  }
}
