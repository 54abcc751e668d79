import { decodeText, parseJson, stringifyJson, WorkflowError } from "@gesso/graph-core";
import type { FastifyInstance } from "fastify";
import type { z } from "zod";
import { authenticate, requireCaller } from "../access/authenticate.ts";
import { backendRoutes } from "../backends/routes.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { fileRoutes } from "../files/routes.ts";
import { registryRoutes } from "../registry/routes.ts";
import { runRoutes } from "../runs/routes.ts";

/** Everything under /v1: behind a credential, and read and written with the lossless codec. */
export async function restApi(app: FastifyInstance, { deps }: { deps: Deps }): Promise<void> {
  app.decorateRequest("caller");
  app.addHook("onRequest", async (request) => {
    request.caller = requireCaller(await authenticate(deps, request));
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

  for (const routes of [registryRoutes, runRoutes, fileRoutes, backendRoutes]) await app.register(routes, { deps });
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
