import { isJsonObject } from "@gesso/graph-core";
import type { JobResult } from "../backend.ts";
import { asList } from "../replies/fields.ts";
import { readResult } from "../replies/read-result.ts";
import { notComfyui } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** Where a job is in the queue, if it is there. */
export async function findInQueue(
  http: HttpClient,
  id: string,
  signal?: AbortSignal,
): Promise<"running" | "pending" | null> {
  const { queue_running: running, queue_pending: pending } = await http.json({ path: "/queue", signal });
  if (!Array.isArray(running) || !Array.isArray(pending)) throw notComfyui(http.url, "/queue lists no jobs");
  if (running.some((item) => asList(item)[1] === id)) return "running";
  return pending.some((item) => asList(item)[1] === id) ? "pending" : null;
}

/** How a job ended, if the history has it. */
export async function findInHistory(http: HttpClient, id: string, signal?: AbortSignal): Promise<JobResult | null> {
  const history = await http.json({ path: `/history/${encodeURIComponent(id)}`, signal });
  const entry = Object.hasOwn(history, id) ? (history[id] ?? null) : null;
  return isJsonObject(entry) ? readResult(entry) : null;
}

/** Looks in the queue and then the history: the order in which a job moves, so that it cannot slip between the two. */
export async function lookUp(
  http: HttpClient,
  id: string,
  signal?: AbortSignal,
): Promise<JobResult | "running" | "pending" | null> {
  return (await findInQueue(http, id, signal)) ?? findInHistory(http, id, signal);
}
