import type { FastifyReply, FastifyRequest } from "fastify";
import type { Deps } from "../deps.ts";

/** The cookie that holds a browser's session. */
export const SESSION_COOKIE = "gesso_session";

/** How long a session lasts. */
export const SESSION_SECONDS = 30 * 24 * 3600;

/** A request from someone who is signing in, or is signed in, with its reply. */
export interface Visit {
  deps: Deps;
  request: FastifyRequest;
  reply: FastifyReply;
}

/** Passes on the cookies that the library set, marked `Secure` if the browser came by TLS. */
export function sendCookies({ deps, request, reply }: Visit, from: Headers): void {
  const { host, origin, "x-forwarded-proto": protocol } = request.headers;
  const isPublic = [`https://${host}`, origin].some(
    (url) => url?.startsWith("https:") && url === deps.settings.publicUrl,
  );
  const isTls = isPublic || /^https\b/i.test(String(protocol));
  for (const cookie of from.getSetCookie()) reply.header("set-cookie", isTls ? `${cookie}; Secure` : cookie);
}

/** Whether another site's page made a browser send this. SameSite alone would trust every port on this host, ComfyUI's too. */
export function isCrossOriginWrite({ settings }: Deps, { method, headers }: FastifyRequest): boolean {
  if (method === "GET" || method === "HEAD") return false;
  const { origin, host, "sec-fetch-site": site } = headers;
  if (site) return site !== "same-origin";
  return origin !== undefined && origin !== settings.publicUrl && origin.replace(/^https?:\/\//, "") !== host;
}
