import type { FastifyRequest } from "fastify";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { APP_TOKEN_PREFIX } from "../tokens/app-tokens.ts";
import type { Caller } from "./caller.ts";
import { isCrossOriginWrite, SESSION_COOKIE } from "./cookies.ts";
import type { Holder } from "./credentials.ts";

/** Who sent a request, by its bearer token or else its cookie. */
export async function authenticate(deps: Deps, request: FastifyRequest): Promise<Caller | null> {
  const token = bearerOf(request);
  if (token?.startsWith(APP_TOKEN_PREFIX)) return deps.tokens.find(token);
  return (await findHolder(deps, request))?.caller ?? null;
}

/** The person who sent a request, and by which of their credentials. */
export async function findHolder(deps: Deps, request: FastifyRequest): Promise<Holder | null> {
  const token = bearerOf(request);
  if (token) return deps.credentials.byToken(token);
  const cookie = request.cookies[SESSION_COOKIE];
  return cookie && !isCrossOriginWrite(deps, request) ? deps.credentials.byCookie(cookie) : null;
}

/** Turns away a request that has no good credential. */
export function requireCaller(caller: Caller | null): Caller {
  if (caller) return caller;
  const next = "Send `Authorization: Bearer TOKEN`. An admin makes an app's token under Settings.";
  throw new GessoError("unauthorized", `The request has no valid credential. ${next}`);
}

// Any other scheme is meant for a proxy in front of us.
function bearerOf({ headers }: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)/i.exec(headers.authorization ?? "")?.[1];
}
