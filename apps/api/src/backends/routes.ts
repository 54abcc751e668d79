import { z } from "zod";
import { GessoError } from "../errors.ts";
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
        querystring: mediaQuerySchema.extend({ file: file.describe("The value that a loader's widget holds.") }),
        response: { 200: binary("The file.", "*/*"), ...errors(404, 413, 422, 503) },
      },
    },
    async ({ params, query: { file, thumbnail } }, reply) => {
      const sent = await findSentInput(deps.db, file);
      if (sent) return sendMedia(deps, reply, { ...sent, thumbnail, filename: sent.name });
      return relayMedia(deps, reply, { body: await readInput(deps, params.name, file), filename: file, thumbnail });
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
