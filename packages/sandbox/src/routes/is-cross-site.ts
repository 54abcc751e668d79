import type { IncomingHttpHeaders } from "node:http";

/** Whether a browser sent this request on behalf of another site. */
export function isCrossSite(headers: IncomingHttpHeaders): boolean {
  if (headers["sec-fetch-site"] === "cross-site") return true;
  return headers.origin !== undefined && URL.parse(headers.origin)?.host !== headers.host?.toLowerCase();
}
