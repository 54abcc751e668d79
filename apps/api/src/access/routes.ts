import type { FastifyInstance } from "fastify";
import type { Deps } from "../deps.ts";
import { PROVIDER } from "./provider-identity.ts";
import { returnFromProvider } from "./provider-sign-in.ts";

/** The one route of signing in that is not a procedure: where the OpenID provider sends the browser back. */
export function addAccessRoutes(app: FastifyInstance, deps: Deps): void {
  app.get(`/auth/callback/${PROVIDER}`, { schema: { hide: true }, exposeHeadRoute: false }, async (request, reply) =>
    reply.header("cache-control", "no-store").redirect(await returnFromProvider({ deps, request, reply })),
  );
}
