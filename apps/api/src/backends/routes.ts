import { z } from "zod";
import { GessoError, toGessoError } from "../errors.ts";
import { relayMedia } from "../files/relay-media.ts";
import { mediaQuerySchema, sendMedia } from "../files/send-media.ts";
import { binary, errors, type Routes } from "../http/rest.ts";
import { findSentInput, readInput } from "./input-files.ts";

const params = z.object({ name: z.string() });
const file = z.string().min(1).max(1000);

/** Files that a backend holds, for a browser that cannot reach it. */
export const backendRoutes: Routes = async (app, { deps }) => {
  app.get(
    "/backends/:name/input",
    {
      schema: {
        operationId: "getBackendInput",
        summary: "Download a file from a backend's input folder",
        params,
        querystring: mediaQuerySchema.extend({
          file: file.describe("The value that a loader's widget holds."),
          quiet: z
            .stringbool()
            .optional()
            .describe("Answer 204 if the file cannot be had, which a browser does not log as an error."),
        }),
        response: {
          200: binary("The file.", "*/*"),
          204: z.undefined().describe("With `quiet`: it cannot be had."),
          ...errors(404, 413, 422, 503),
        },
      },
    },
    async ({ params, query: { file, thumbnail, quiet } }, reply) => {
      const sent = await findSentInput(deps.db, file);
      if (sent) return sendMedia(deps, reply, { ...sent, thumbnail, filename: sent.name });
      try {
        return await relayMedia(deps, reply, {
          body: await readInput(deps, params.name, file),
          filename: file,
          thumbnail,
        });
      } catch (error) {
        if (!quiet || toGessoError(error).code === "internal") throw error;
        return reply.code(204).header("cache-control", "no-store").send();
      }
    },
  );

  app.get(
    "/backends/:name/thumbnail",
    {
      schema: {
        operationId: "getGalleryThumbnail",
        summary: "Download the picture of a workflow in a backend's gallery",
        params,
        querystring: mediaQuerySchema.extend({ file, pack: file.optional() }),
        response: { 200: binary("The picture.", "image/*"), ...errors(404, 413, 422, 503) },
      },
    },
    async ({ params, query }, reply) => {
      const body = await (await deps.backends.get(params.name)).client.library.readThumbnail(query);
      if (!body) throw new GessoError("not_found", `Backend "${params.name}" has no picture for that workflow.`);
      return relayMedia(deps, reply, { body, filename: query.file, thumbnail: query.thumbnail, maxAgeSeconds: 3600 });
    },
  );
};
