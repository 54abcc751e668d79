import { statusFailure } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** The text at a path, or null if the server has nothing there. */
export async function readOptional(http: HttpClient, path: string): Promise<string | null> {
  const reply = await http.send({ path });
  if (reply.status === 404) return null;
  if (reply.status !== 200) throw statusFailure(http.url, reply);
  return reply.text;
}
