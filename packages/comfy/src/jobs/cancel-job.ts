import type { JsonObject } from "@gesso/graph-core";
import type { Connection } from "../connection.ts";
import { jsonBody } from "../transport/call.ts";
import { statusFailure } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** Stops one job, queued or running, and tells its followers. */
export function cancelJob(connection: Connection, id: string): Promise<void> {
  return connection.board.watch(id).cancel(() => sendCancel(connection, id));
}

/** Asks the backend to stop one job. */
export async function sendCancel({ http, queue }: Connection, id: string): Promise<void> {
  const reply = await http.send({ path: `/api/jobs/${encodeURIComponent(id)}/cancel`, body: jsonBody({}) });
  if (reply.status === 200) return;
  if (reply.status !== 404 && reply.status !== 405) throw statusFailure(http.url, reply);

  await post(http, "/queue", { delete: [id] });
  // The oldest servers ignore the id and stop whatever runs, so make sure first that it is ours.
  if ((await queue.read()).running.includes(id)) await post(http, "/interrupt", { prompt_id: id });
}

async function post(http: HttpClient, path: string, body: JsonObject): Promise<void> {
  const reply = await http.send({ path, body: jsonBody(body) });
  if (reply.status !== 200) throw statusFailure(http.url, reply);
}
