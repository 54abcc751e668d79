import type { JsonObject } from "@gesso/graph-core";
import type { Connection } from "../connection.ts";
import { statusFailure } from "../transport/failures.ts";
import { type HttpClient, jsonBody } from "../transport/http-client.ts";
import { findInQueue } from "./look-up.ts";

/** Stops one job, queued or running, and tells its followers. */
export async function cancelJob({ http, board }: Connection, id: string): Promise<void> {
  const watch = board.watch(id);
  watch.canceling += 1;
  try {
    await sendCancel(http, id);
  } finally {
    watch.canceling -= 1;
  }
  // A job taken off the queue leaves no history and no event, so this mark is all that tells it from a lost one.
  watch.canceled = true;
  watch.wake();
}

/** Asks the backend to stop one job. */
export async function sendCancel(http: HttpClient, id: string): Promise<void> {
  const reply = await http.send({ path: `/api/jobs/${encodeURIComponent(id)}/cancel`, body: jsonBody({}) });
  if (reply.status === 200) return;
  if (reply.status !== 404 && reply.status !== 405) throw statusFailure(http.url, reply);

  await post(http, "/queue", { delete: [id] });
  // The oldest servers ignore the id and stop whatever runs, so make sure first that it is ours.
  if ((await findInQueue(http, id)) === "running") await post(http, "/interrupt", { prompt_id: id });
}

async function post(http: HttpClient, path: string, body: JsonObject): Promise<void> {
  const reply = await http.send({ path, body: jsonBody(body) });
  if (reply.status !== 200) throw statusFailure(http.url, reply);
}
