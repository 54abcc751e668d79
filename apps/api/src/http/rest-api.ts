import { decodeText, parseJson, stringifyJson, WorkflowError } from "@gesso/graph-core";
import type { FastifyContextConfig, FastifyInstance, FastifyRequest } from "fastify";
import type { z } from "zod";
import { authenticate, requireCaller } from "../access/authenticate.ts";
import { hasRole } from "../access/caller.ts";
import { assetRoutes } from "../assets/routes.ts";
import { auditRoutes } from "../audit/routes.ts";
import { backendRoutes } from "../backends/routes.ts";
import { batchRoutes } from "../batches/routes.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { fileRoutes } from "../files/routes.ts";
import { registryRoutes } from "../registry/routes.ts";
import { retentionRoutes } from "../retention/routes.ts";
import { reviewRoutes } from "../reviews/routes.ts";
import { findRoutes } from "../runs/find-routes.ts";
import { outputRoutes } from "../runs/output-routes.ts";
import { runRoutes } from "../runs/routes.ts";
import { type Audience, admit } from "../tokens/admit.ts";
import { usageRoutes } from "../usage/routes.ts";

/** Everything under /v1: closed to all whom a route does not name, and read and written with the lossless codec. */
export async function restApi(app: FastifyInstance, { deps }: { deps: Deps }): Promise<void> {
  app.decorateRequest("caller");
  app.decorateRequest("isStillAllowed", async function (this: FastifyRequest) {
    const now = await authenticate(deps, this);
    return now !== null && (now.role === "app" || hasRole(now, audienceOf(this.routeOptions).role));
  });
  app.addHook("onRoute", (route) => void audienceOf(route));
  app.addHook("onRequest", async (request) => {
    request.caller = admit(deps, requireCaller(await authenticate(deps, request)), audienceOf(request.routeOptions));
  });

  // Any content type is read as JSON, since `curl -d` calls it a form.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, async (_request: unknown, body: Buffer) => readBody(body, deps));
  app.addHook("preValidation", async (request) => {
    if (request.method === "POST" && request.body === undefined) request.body = {};
  });
  app.setValidatorCompiler<z.ZodType>(({ schema }) => (data) => {
    const parsed = schema.safeParse(data);
    return parsed.success
      ? { value: parsed.data }
      : { error: Object.assign(new Error("Invalid request"), { cause: parsed.error }) };
  });
  app.setSerializerCompiler(() => (data) => stringifyJson(data));

  for (const routes of [
    registryRoutes,
    runRoutes,
    outputRoutes,
    assetRoutes,
    findRoutes,
    fileRoutes,
    backendRoutes,
    auditRoutes,
    reviewRoutes,
    batchRoutes,
    usageRoutes,
    retentionRoutes,
  ])
    await app.register(routes, { deps });
}

function audienceOf({ url, config }: { url?: string; config?: FastifyContextConfig }): Audience {
  if (!config?.role) throw new Error(`The route ${url} does not say who may call it. Give it \`config: { role }\`.`);
  return { role: config.role, scope: config.scope };
}

function readBody(body: Buffer, { settings }: Deps): unknown {
  try {
    return body.length === 0
      ? undefined
      : parseJson(decodeText(body), settings.limits.jsonDepth, settings.limits.jsonValues);
  } catch (error) {
    throw error instanceof WorkflowError
      ? new GessoError("bad_request", `The request's body must be JSON; files go to POST /v1/files. ${error.message}`)
      : error;
  }
}
