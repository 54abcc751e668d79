import type { IncomingHttpHeaders } from "node:http";
import { type JsonObject, stringifyJson } from "@gesso/graph-core";

/** One request: a POST if it has a body, else a GET. */
export interface Call {
  path: string;
  body?: Body;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  /** Makes it a HEAD. */
  headersOnly?: boolean;
  /** Sending it twice would do harm, so it gets a new connection: a kept one may have gone stale unseen. */
  once?: boolean;
}

/** A request's bytes: all at once, or as a source that is read anew for each try. */
export interface Body {
  type: string;
  content: Buffer | { length: number; chunks(): AsyncIterable<Uint8Array> };
}

/** A whole reply, of any status. */
export interface Reply {
  route: string;
  status: number;
  /** With the keys taken out, unless the status is a success. */
  text: string;
  headers: IncomingHttpHeaders;
}

/** A JSON request body. */
export function jsonBody(value: JsonObject): Body {
  return { type: "application/json", content: Buffer.from(stringifyJson(value)) };
}
