import type { FastifyRequest } from "fastify";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { APP_TOKEN_PREFIX } from "../tokens/app-tokens.ts";
import type { Caller } from "./caller.ts";

/** The cookie that holds a browser's session. */
export const SESSION_COOKIE = "gesso_session";

/** Who sent a request, by its bearer token or else its cookie. */
export async function authenticate({ credentials, tokens }: Deps, request: FastifyRequest): Promise<Caller | null> {
  const { authorization } = request.headers;
  // Any other scheme is meant for a proxy in front of us.
  const token = /^Bearer +(\S+)/i.exec(authorization ?? "")?.[1];
  if (token) return token.startsWith(APP_TOKEN_PREFIX) ? tokens.find(token) : credentials.find(token, "token");
  const session = request.cookies[SESSION_COOKIE];
  return session && !isCrossOriginWrite(request) ? credentials.find(session, "session") : null;
}

/** Turns away a request that has no good credential. */
export function requireCaller(caller: Caller | null): Caller {
  if (caller) return caller;
  const next = "Send `Authorization: Bearer TOKEN`; the owner's token is in owner.token in Gesso's data folder.";
  throw new GessoError("unauthorized", `The request has no valid credential. ${next}`);
}

// SameSite alone would trust every other port on this host, ComfyUI's among them.
function isCrossOriginWrite({ method, headers }: FastifyRequest): boolean {
  if (method === "GET" || method === "HEAD") return false;
  const site = headers["sec-fetch-site"];
  if (site) return site !== "same-origin";
  return headers.origin !== undefined && headers.origin.replace(/^https?:\/\//, "") !== headers.host;
}
