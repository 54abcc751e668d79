import contentDisposition from "content-disposition";
import type { FastifyReply } from "fastify";
import { z } from "zod";
import { binary, errors, type Routes } from "../http/rest.ts";
import { CSV_TYPE } from "./csv/write-csv.ts";
import { drawSheet } from "./draw-sheet.ts";
import { outputsZip } from "./outputs-zip.ts";
import { resultsCsv } from "./results-csv.ts";
import { getBatchDetail } from "./view-batch.ts";

const params = z.object({ id: z.string() });
const shared = { config: { role: "viewer", scope: "run" }, exposeHeadRoute: false } as const;

function asFile(reply: FastifyReply, type: string, name: string): FastifyReply {
  return reply.type(type).header("cache-control", "no-store").header("content-disposition", contentDisposition(name));
}

/** A batch's results as files. Each holds what there is so far. */
export const downloadRoutes: Routes = async (app, { deps }) => {
  app.get(
    "/batches/:id/outputs.zip",
    {
      ...shared,
      schema: {
        operationId: "getBatchOutputs",
        summary: "Download all of a batch's outputs, with its table of results",
        params,
        response: { 200: binary("The zip.", "application/zip"), ...errors(404) },
      },
    },
    async ({ caller, params: { id } }, reply) => {
      const zip = await outputsZip(deps, await getBatchDetail(deps, caller, { id }));
      return asFile(reply, "application/zip", `${id}.zip`).send(zip);
    },
  );

  app.get(
    "/batches/:id/results.csv",
    {
      ...shared,
      schema: {
        operationId: "getBatchTable",
        summary: "Download each run's inputs, status and files as CSV",
        params,
        response: { 200: binary("The table.", "text/csv"), ...errors(404) },
      },
    },
    async ({ caller, params: { id } }, reply) => {
      const csv = await resultsCsv(deps.db, await getBatchDetail(deps, caller, { id }));
      return asFile(reply, CSV_TYPE, `${id}.csv`).send(csv);
    },
  );

  app.get(
    "/batches/:id/sheet.png",
    {
      ...shared,
      schema: {
        operationId: "getBatchSheet",
        summary: "Download a batch's contact sheet",
        params,
        querystring: z.object({
          across: z
            .string()
            .optional()
            .describe("The axis of a grid that runs from left to right. By default, the last."),
        }),
        response: { 200: binary("The picture.", "image/png"), ...errors(404, 422) },
      },
    },
    async ({ caller, params: { id }, query }, reply) => {
      const png = await drawSheet(deps, await getBatchDetail(deps, caller, { id }), query.across);
      return asFile(reply, "image/png", `${id}.png`).send(png);
    },
  );
};
