import { z } from "zod";
import { unbroken } from "../files/unbroken.ts";
import type { Routes } from "../http/rest.ts";
import { errors, originOf } from "../http/rest.ts";
import { findByFile, makerSchema } from "./find-by-file.ts";

/** The search for a file's run, whose body is the file. */
export const findRoutes: Routes = async (app, { deps }) => {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));

  app.post(
    "/runs/find",
    {
      config: { role: "viewer", scope: "run" },
      schema: {
        operationId: "findRun",
        summary: "Find the run that made a file",
        description: "Send the file's bytes as the body. They are not stored. `run` is null if none of yours made it.",
        querystring: z.object({
          name: z.string().default("").describe("The file's name, which may bear a run's mark."),
        }),
        response: { 200: makerSchema, ...errors(400) },
      },
    },
    (request) =>
      findByFile(deps, request.caller, { ...request.query, body: unbroken(request.raw), origin: originOf(request) }),
  );
};
