import type { JsonObject } from "@gesso/graph-core";
import { BackendError } from "../backend.ts";
import { jsonBody, type Reply } from "../transport/call.ts";
import { gist, statusFailure } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** Posts to one of Manager's routes. Those that take no body were a GET in older releases, so that is tried next. */
export async function command(http: HttpClient, path: string, body?: JsonObject): Promise<Reply> {
  const reply = await http.send({ path, body: jsonBody(body ?? {}), once: true });
  return reply.status === 405 && !body ? http.send({ path, once: true }) : reply;
}

/** Rejects unless Manager took a command. `action` completes "refused to". */
export function expectTaken(url: string, reply: Reply, action: string): void {
  if (reply.status < 300) return;
  if (reply.status === 403 || /security/i.test(reply.text)) throw securityRefusal(url, action);
  if (reply.status !== 400 && reply.status !== 404) throw statusFailure(url, reply);
  throw new BackendError(
    "refused",
    `ComfyUI-Manager at ${url} refused to ${action}${gist(reply.text)}. Update Manager, or do it by hand on that machine.`,
  );
}

/** The error for what Manager's security level forbids. */
export function securityRefusal(url: string, action: string): BackendError {
  return new BackendError(
    "refused",
    `ComfyUI-Manager at ${url} refused to ${action}, because of its security level. Do it by hand on that machine, or have its owner review security_level and network_mode in Manager's config.ini.`,
  );
}
