import type { Json } from "@gesso/graph-core";
import { tryParse } from "../replies/fields.ts";
import type { Call, Reply } from "./call.ts";
import { statusFailure } from "./failures.ts";
import type { HttpClient } from "./http-client.ts";

/** The reply of a route that a version may lack or a proxy may bar: null then. An outage or a sign-in still rejects. */
export async function askOptional(http: HttpClient, call: Call): Promise<Reply | null> {
  const reply = await http.send(call);
  if ([401, 429, 502, 503, 504].includes(reply.status)) throw statusFailure(http.url, reply);
  return reply.status === 200 ? reply : null;
}

/** The JSON that such a route gives, or null. */
export async function optionalJson(http: HttpClient, path: string): Promise<Json> {
  return tryParse((await askOptional(http, { path }))?.text ?? "") ?? null;
}
