import contentDisposition from "content-disposition";
import { z } from "zod";
import { binary, errors, originOf, type Routes } from "../http/rest.ts";
import { getRunFor, runSchema } from "../runs/view-run.ts";
import { exportsZip } from "./exports-zip.ts";
import { refinishRun, refinishSchema } from "./refinish-run.ts";

const params = z.object({ id: z.string() });

/** What is made of a run's pictures. */
export const assetRoutes: Routes = async (app, { deps }) => {
  app.get(
    "/runs/:id/exports",
    {
      config: { role: "viewer", scope: "run" },
      schema: {
        operationId: "getRunExports",
        summary: "Download a run's exports",
        description: "A zip of the folders that the template declares: `android/`, `ios/`, `web/` and `unity/`.",
        params,
        response: { 200: binary("The zip.", "application/zip"), ...errors(404, 409, 410) },
      },
    },
    async ({ caller, params: { id } }, reply) => {
      const zip = await exportsZip(deps, caller, id);
      return reply
        .type("application/zip")
        .header("content-disposition", contentDisposition(`${id}-exports.zip`))
        .send(zip);
    },
  );

  app.post(
    "/runs/:id/refinish",
    {
      config: { role: "author" },
      schema: {
        operationId: "refinishRun",
        summary: "Finish a run's pictures again",
        description:
          "Starts a run that takes this one's pictures through the pipelines and gates of `ref`, with no backend. 409 if that revision would generate other pictures.",
        params,
        body: refinishSchema,
        response: { 201: runSchema, ...errors(400, 404, 409, 410, 422) },
      },
    },
    async (request, reply) => {
      const { caller } = request;
      const id = await refinishRun(deps, caller, { ...request.body, id: request.params.id });
      const run = await getRunFor(deps, caller, { id, origin: originOf(request) });
      return reply.code(201).header("location", `/v1/runs/${id}`).send(run);
    },
  );
};
