import { isJsonObject } from "@gesso/graph-core";
import { BackendError } from "../backend.ts";
import { asObject, asText, excerpt } from "../replies/fields.ts";
import { optionalJson } from "../transport/ask-optional.ts";
import type { Call, Reply } from "../transport/call.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** Makes a call on a user's own files. Only a ComfyUI that runs with `--multi-user` cares who that is. */
export async function sendAsUser(http: HttpClient, user: string, call: Call): Promise<Reply> {
  if (user) return http.send({ ...call, headers: await userHeader(http, user) });
  const reply = await http.send(call);
  // The server answers an unknown user with a bare 500.
  if (reply.status === 500) await userHeader(http, user);
  return reply;
}

async function userHeader(http: HttpClient, user: string): Promise<Record<string, string>> {
  const { users = null } = asObject(await optionalJson(http, "/users"));
  if (!isJsonObject(users)) return {};
  const wanted = user || "default";
  const id = Object.hasOwn(users, wanted) ? wanted : Object.keys(users).find((each) => user && users[each] === user);
  if (id !== undefined) return { "comfy-user": Buffer.from(id).toString("latin1") };
  const names = excerpt(http.scrub(Object.values(users).map(asText).join(", ")));
  const cause = user ? `has no user ${JSON.stringify(user)}` : "runs with --multi-user, and this backend names no user";
  const next = names
    ? `Set the backend's user to one of: ${names}.`
    : "Create a user in ComfyUI, and set it on the backend.";
  throw new BackendError("refused", `ComfyUI at ${http.url} ${cause}. ${next}`);
}
