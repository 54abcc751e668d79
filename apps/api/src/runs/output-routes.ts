import type { FastifyReply } from "fastify";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { GessoError } from "../errors.ts";
import { mediaQuerySchema, sendMedia } from "../files/send-media.ts";
import { binary, errors, type Routes } from "../http/rest.ts";
import { refuseFreed, visibleRuns } from "./run-access.ts";

const served = {
  querystring: mediaQuerySchema,
  response: { 200: binary("The file.", "*/*"), ...errors(404, 410, 422) },
};

/** The files that runs have made. */
export const outputRoutes: Routes = async (app, { deps }) => {
  async function send(
    reply: FastifyReply,
    caller: Caller,
    asked: { id: string; filename: string; thumbnail?: number },
  ) {
    const { id, filename, thumbnail } = asked;
    const run = visibleRuns(caller);
    const output = await deps.db.output.findFirst({ where: { runId: id, filename, run: { ...run, freedAt: null } } });
    if (output) return sendMedia(deps, reply, { ...output, thumbnail });
    const found = await deps.db.run.findFirst({ where: { id, ...run }, select: { id: true, freedAt: true } });
    if (found) refuseFreed(found);
    throw new GessoError("not_found", `Run "${id}" has no output "${filename}". Take the url from the run's outputs.`);
  }

  app.get(
    "/runs/:id/outputs/:filename",
    {
      config: { role: "viewer", scope: "run" },
      schema: {
        operationId: "getRunOutput",
        summary: "Download an output",
        params: z.object({ id: z.string(), filename: z.string() }),
        ...served,
      },
    },
    ({ caller, params, query }, reply) => send(reply, caller, { ...params, ...query }),
  );

  // Its last part has slashes, which OpenAPI cannot describe. Callers take the URL from the run.
  app.get(
    "/runs/:id/files/*",
    {
      config: { role: "viewer", scope: "run" },
      schema: { hide: true, params: z.object({ id: z.string(), "*": z.string() }), ...served },
    },
    ({ caller, params, query }, reply) => send(reply, caller, { id: params.id, filename: params["*"], ...query }),
  );
};
