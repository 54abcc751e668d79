import { DEFAULT_LIMITS, isJsonObject, type JsonObject, parseJson } from "@gesso/graph-core";
import type { FastifyRequest } from "fastify";

/** A request wraps a workflow, which may itself be as deep as the limit. */
const DEPTH = DEFAULT_LIMITS.jsonDepth + 8;

/** The JSON object in a request's body; an empty one if there is no body. Anything else throws, which gives a 500. */
export function readBody(request: FastifyRequest): JsonObject {
  const body = typeof request.body === "string" && request.body !== "" ? parseJson(request.body, DEPTH) : {};
  if (!isJsonObject(body)) throw new Error("The request body is not a JSON object.");
  return body;
}

/** A request's query. */
export function readQuery(request: FastifyRequest): URLSearchParams {
  return new URLSearchParams(request.url.replace(/^[^?]*/, ""));
}
