import { isJsonObject } from "@gesso/graph-core";
import type { JobResult } from "../backend.ts";
import type { Connection } from "../connection.ts";
import { readResult } from "../replies/read-result.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { placeIn } from "./queue-reader.ts";
import type { Sighting } from "./tracker.ts";

/** How a job ended, if the history has it. */
export async function findInHistory(http: HttpClient, id: string, signal?: AbortSignal): Promise<JobResult | null> {
  const history = await http.json({ path: `/history/${encodeURIComponent(id)}`, signal });
  const entry = Object.hasOwn(history, id) ? (history[id] ?? null) : null;
  return isJsonObject(entry) ? readResult(entry) : null;
}

/** Looks in the queue and then the history: the order in which a job moves, so that it cannot slip between the two. */
export async function lookUp({ http, queue }: Connection, id: string): Promise<Sighting> {
  return placeIn(await queue.read(), id) ?? findInHistory(http, id);
}
