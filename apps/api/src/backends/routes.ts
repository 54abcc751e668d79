import type { FastifyReply } from "fastify";
import { z } from "zod";
import { GessoError, toGessoError } from "../errors.ts";
import { relayMedia } from "../files/relay-media.ts";
import { mediaQuerySchema, sendMedia } from "../files/send-media.ts";
import { binary, errors, type Routes } from "../http/rest.ts";
import { findSentInput, readInput } from "./input-files.ts";
import { libraryOf } from "./library.ts";

const params = z.object({ name: z.string() });
const name = z.string().min(1).max(1000);
const querySchema = mediaQuerySchema.extend({
  quiet: z
    .stringbool()
    .optional()
    .describe("Answer 204 if it cannot be had, which a browser does not log as an error."),
});
const response = {
  200: binary("The file.", "*/*"),
  204: z.undefined().describe("With `quiet`: it cannot be had."),
  ...errors(404, 413, 422, 503),
};

/** Files that a backend holds, for a browser that cannot reach it. */
export const backendRoutes: Routes = async (app, { deps }) => {
  app.get(
    "/backends/:name/input",
    {
      config: { role: "viewer" },
      schema: {
        operationId: "getBackendInput",
        summary: "Download a file from a backend's input folder",
        params,
        querystring: querySchema.extend({ file: name.describe("The value that a loader's widget holds.") }),
        response,
      },
    },
    ({ params, query: { file, thumbnail, quiet } }, reply) =>
      orQuietly(reply, quiet, async () => {
        const sent = await findSentInput(deps.db, file);
        if (sent) return sendMedia(deps, reply, { ...sent, thumbnail, filename: sent.name });
        return relayMedia(deps, reply, { body: await readInput(deps, params.name, file), filename: file, thumbnail });
      }),
  );

  app.get(
    "/backends/:name/thumbnail",
    {
      config: { role: "viewer" },
      schema: {
        operationId: "getGalleryThumbnail",
        summary: "Download the picture of a workflow in a backend's gallery",
        params,
        querystring: querySchema.extend({ file: name, pack: name.optional() }),
        response,
      },
    },
    ({ params, query: { file, pack, thumbnail, quiet } }, reply) =>
      orQuietly(reply, quiet, async () => {
        const body = await (await libraryOf(deps, params.name)).readThumbnail({ file, pack });
        if (!body) throw new GessoError("not_found", `Backend "${params.name}" has no picture for that workflow.`);
        return relayMedia(deps, reply, { body, filename: file, thumbnail, maxAgeSeconds: 3600 });
      }),
  );
};

async function orQuietly(reply: FastifyReply, quiet: boolean | undefined, send: () => Promise<FastifyReply>) {
  try {
    return await send();
  } catch (error) {
    if (!quiet || toGessoError(error).code === "internal") throw error;
    return reply.code(204).header("cache-control", "no-store").send();
  }
}
