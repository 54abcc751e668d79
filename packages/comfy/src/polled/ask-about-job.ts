import { isJsonObject, type JsonObject } from "@gesso/graph-core";
import { tryParse } from "../replies/fields.ts";
import type { Call } from "../transport/call.ts";
import { notComfyui, statusFailure } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** The reply of a job's route, or null if there is no such job. A 404 that is not JSON is a proxy's, and proves nothing. */
export async function askAboutJob(http: HttpClient, call: Call): Promise<JsonObject | null> {
  const reply = await http.send(call);
  const body = tryParse(reply.text) ?? null;
  if (reply.status === 404 && isJsonObject(body)) return null;
  if (reply.status >= 300) throw statusFailure(http.url, reply);
  if (!isJsonObject(body)) throw notComfyui(http.url, `${reply.route} gave no JSON object`);
  return body;
}
