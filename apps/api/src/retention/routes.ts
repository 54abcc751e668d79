import { z } from "zod";
import { errors, originOf, type Routes } from "../http/rest.ts";
import { getRunFor, runSchema } from "../runs/view-run.ts";
import { freedSchema, freeFiles, freeSchema } from "./free-files.ts";
import { pinRun, unpinRun } from "./pin-run.ts";

const PINNING = [
  { verb: "pin", change: pinRun, summary: "Keep a run's files for good" },
  { verb: "unpin", change: unpinRun, summary: "Let a run's files be freed when they are old" },
];

/** Pins, and freeing files on demand. */
export const retentionRoutes: Routes = async (app, { deps }) => {
  for (const { verb, change, summary } of PINNING) {
    app.post(
      `/runs/:id/${verb}`,
      {
        config: { role: "author", scope: "run" },
        schema: {
          operationId: `${verb}Run`,
          summary,
          description: "Safe to repeat.",
          params: z.object({ id: z.string() }),
          response: { 200: runSchema, ...errors(400, 404, 410) },
        },
      },
      async (request) => {
        const { id } = request.params;
        await change(deps, request.caller, id);
        return getRunFor(deps, request.caller, { id, origin: originOf(request) });
      },
    );
  }

  app.post(
    "/retention/free",
    {
      config: { role: "admin" },
      schema: {
        operationId: "freeFiles",
        summary: "Free the files of old runs",
        description:
          "Pinned runs, runs with a starred asset and reviews' evidence keep theirs, and every run keeps its record.",
        body: freeSchema,
        response: { 200: freedSchema, ...errors(400, 422) },
      },
    },
    ({ caller, body }) => freeFiles(deps, caller, body),
  );
};
