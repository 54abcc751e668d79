import type { Json } from "../json/json.ts";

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
  const node = prompt[id];
  return `${node?._meta?.title || node?.class_type || "Node"} (#${id})`;
}
