import { isJsonObject, type Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";

/** ComfyUI's API form, keyed by flat id (`12:3` is node 3 inside subgraph instance 12). */
export type Prompt = Record<string, PromptNode>;

/** One node of a Prompt. */
export interface PromptNode {
  class_type: string;
  /** A value, or a link as `[flat id, output index]`. */
  inputs: Record<string, Json>;
  _meta?: { title?: string };
}

/** One input of one node in a Prompt. */
export interface Target {
  node: string;
  input: string;
}

/** Whether an input of a Prompt is a link and not a value. */
export function isLink(value: Json | undefined): value is [string, number] {
  return Array.isArray(value) && value.length === 2 && typeof value[0] === "string" && typeof value[1] === "number";
}

/** A node as artists know it: `KSampler (#3)`. */
export function nodeLabel(prompt: Prompt, id: string): string {
  const node = getOwn(prompt, id);
  return `${node?._meta?.title || node?.class_type || "Node"} (#${id})`;
}

/** A value as a prompt holds it: a list is wrapped, or the server would take it for a link. */
export function wrapValue(value: Json, type?: string): Json {
  if (!Array.isArray(value)) return value;
  return type === "CURVE" ? { __type__: type, __value__: value } : { __value__: value };
}

/** The value inside a prompt's `__value__` wrapper, if it has one. */
export function unwrapValue(value: Json): Json {
  return isJsonObject(value) && value.__value__ !== undefined ? value.__value__ : value;
}
