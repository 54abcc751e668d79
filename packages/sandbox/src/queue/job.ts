import type { Json, JsonObject, Prompt } from "@gesso/graph-core";

/** An accepted prompt. */
export interface Job {
  id: string;
  number: number;
  prompt: Prompt;
  /** The request's `extra_data`, with `client_id` and `create_time`. */
  extra: JsonObject;
  /** The output nodes to run. */
  outputs: string[];
  /** The size of its request, which stands for its weight in memory. */
  bytes: number;
}

/** What one output node shows: lists of files or texts, by kind. */
export type NodeOutput = Record<string, Json[]>;

/** How a job went, in the shape of a history entry. */
export interface Outcome {
  outputs: Record<string, NodeOutput>;
  status: { status_str: "success" | "error"; completed: boolean; messages: [string, JsonObject][] };
}

/** A job in the history. */
export type EndedJob = Job & { outcome: Outcome };

/** Whether a client's id is one that ComfyUI takes: a lowercase UUID. */
export function isJobId(id: Json): id is string {
  return typeof id === "string" && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id);
}

/** The socket that hears of a job, if its request named one. */
export function clientOf(job: Job): string | null {
  return typeof job.extra.client_id === "string" ? job.extra.client_id : null;
}
