import type { Reply } from "../transport/call.ts";
import { statusFailure } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** The text at a path, or null if the server has nothing there. */
export async function readOptional(http: HttpClient, path: string): Promise<string | null> {
  return textOf(http, await http.send({ path }));
}

/** The text of a reply, or null if the server has nothing there. */
export function textOf(http: HttpClient, reply: Reply): string | null {
  if (reply.status === 404) return null;
  if (reply.status !== 200) throw statusFailure(http.url, reply);
  return reply.text;
}
