import cookie from "@fastify/cookie";
import type { FastifyTRPCPluginOptions } from "@trpc/server/adapters/fastify";
import { fastifyTRPCPlugin } from "@trpc/server/adapters/fastify";
import type { FastifyInstance } from "fastify";
import Fastify from "fastify";
import { authenticate } from "../access/authenticate.ts";
import { addAccessRoutes } from "../access/routes.ts";
import type { Deps } from "../deps.ts";
import { serveApiReference } from "../reference/serve-api-reference.ts";
import type { Settings } from "../settings.ts";
import type { AppRouter } from "../trpc/router.ts";
import { appRouter } from "../trpc/router.ts";
import { explain } from "../trpc/trpc.ts";
import { restApi } from "./rest-api.ts";
import { adviseRetry, sendError } from "./send-error.ts";
import { serveWebApp } from "./web-app.ts";

const SECURITY_HEADERS = {
  "content-security-policy": [
    "default-src 'self'",
    "script-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "media-src 'self' blob:",
    // A 3D model's textures are fetched from the file itself.
    "connect-src 'self' blob: data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; "),
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
};

/** An HTTP server with no routes yet. It logs only faults, to stderr. */
export function createApp({ limits, proxies }: Settings): FastifyInstance {
  return Fastify({
    logger: { level: "warn", stream: process.stderr },
    bodyLimit: limits.jsonBytes,
    trustProxy: proxies.length > 0 && proxies,
    // A batch of tRPC calls is named in one path segment.
    routerOptions: { maxParamLength: 5000 },
    forceCloseConnections: true,
    // No hook runs for a URL that cannot be read.
    frameworkErrors: (error, request, reply) => void sendError(error, request, reply.headers(SECURITY_HEADERS)),
  });
}

/** Adds every route. */
export async function addRoutes(app: FastifyInstance, deps: Deps, web: string | undefined): Promise<void> {
  app.setErrorHandler(sendError);
  app.addHook("onRequest", async (_request, reply) => void reply.headers(SECURITY_HEADERS));
  await app.register(cookie);
  await serveWebApp(app, web);
  await serveApiReference(app);
  app.get("/healthz", async () => ({ ok: true }));
  addAccessRoutes(app, deps);
  await app.register(restApi, { prefix: "/v1", deps });
  await app.register(fastifyTRPCPlugin, {
    prefix: "/trpc",
    trpcOptions: {
      router: appRouter,
      // The choices in a merge's preview may be too long for a URL.
      allowMethodOverride: true,
      createContext: async ({ req, res }) => ({
        deps,
        caller: await authenticate(deps, req),
        request: req,
        reply: res,
      }),
      onError({ error, path, ctx }) {
        if (ctx) adviseRetry(ctx.reply, explain(error));
        if (explain(error).code === "internal")
          deps.log.error({ err: error.cause ?? error, path }, "A call failed through a fault of Gesso's");
      },
    },
  } satisfies FastifyTRPCPluginOptions<AppRouter>);
}
