import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { GessoError, toGessoError } from "../errors.ts";

/** Answers any failed request with `{error: {code, message, details}}`. */
export function sendError(error: Error, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const { code, message, details, status } = explain(error, request);
  if (code === "internal") request.log.error({ err: error }, "A request failed through a fault of Gesso's");
  if (code === "unauthorized") reply.header("www-authenticate", "Bearer");
  adviseRetry(reply, { code });
  // What is left of a refused upload is read and dropped, or its sender might never see the refusal.
  if (code === "too_large") request.raw.unpipe().resume();
  return reply.code(status).type("application/json").send({ error: { code, message, details } });
}

/** Tells a caller who is past a limit to wait a second, unless the route has said how long. */
export function adviseRetry(reply: FastifyReply, { code }: Pick<GessoError, "code">): void {
  if (code === "rate_limited" && !reply.hasHeader("retry-after")) reply.header("retry-after", 1);
}

function explain(error: Partial<FastifyError> & Error, request: FastifyRequest): GessoError {
  if (error.validationContext) return toGessoError(error.cause);
  if (error.statusCode === 413) {
    const megabytes = Number((request.routeOptions.bodyLimit / 2 ** 20).toFixed(2));
    return new GessoError(
      "too_large",
      `The request is above the limit of ${megabytes} MB (GESSO_MAX_JSON_MB). Send files to POST /v1/files.`,
    );
  }
  return error.statusCode && error.statusCode < 500
    ? new GessoError("bad_request", error.message)
    : toGessoError(error);
}
