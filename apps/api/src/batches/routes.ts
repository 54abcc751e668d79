import { z } from "zod";
import { errors, originOf, pageOf, type Routes } from "../http/rest.ts";
import { addressOf } from "../registry/resolve.ts";
import { batchRequestSchema } from "./batch-request.ts";
import { cancelBatch } from "./cancel-batch.ts";
import { checkBatch, createBatch } from "./create-batch.ts";
import { downloadRoutes } from "./download-routes.ts";
import { listBatches, listBatchesSchema, listedBatchSchema } from "./list-batches.ts";
import { retryBatch, retrySchema } from "./retry-batch.ts";
import { getBatch, getBatchDetail } from "./view-batch.ts";
import { acceptedSchema, batchDetailSchema, batchSchema, previewSchema } from "./views.ts";

const params = z.object({ id: z.string() });
const reader = { role: "viewer", scope: "run" } as const;
const runner = { role: "author", scope: "run" } as const;

/** Batches, for apps. */
export const batchRoutes: Routes = async (app, { deps }) => {
  await app.register(downloadRoutes, { deps });

  app.post(
    "/templates/:id/batches",
    {
      config: runner,
      schema: {
        operationId: "createBatch",
        summary: "Run a template for a list, a CSV or a grid of values",
        description: "If any row is bad, nothing runs: the answer is 422, with each line and parameter in `details`.",
        params,
        headers: z.looseObject({
          "idempotency-key": z
            .string()
            .min(1)
            .max(255)
            .optional()
            .describe("Repeating a key returns the first batch, with status 200."),
        }),
        body: batchRequestSchema.extend({
          dryRun: z.boolean().nullish().describe("Checks everything and starts nothing. The answer lists the rows."),
        }),
        response: {
          200: z.union([acceptedSchema, previewSchema]),
          201: acceptedSchema,
          ...errors(400, 404, 409, 410, 413, 422, 503),
        },
      },
    },
    async ({ caller, params: { id: address }, headers, body: { dryRun, ...body } }, reply) => {
      const request = { ...body, ...addressOf(address, body.ref), idempotencyKey: headers["idempotency-key"] };
      if (dryRun) return checkBatch(deps, caller, request);
      const { id, notes, replayed } = await createBatch(deps, caller, request);
      const batch = { ...(await getBatch(deps, caller, id)), notes };
      return reply
        .code(replayed ? 200 : 201)
        .header("location", `/v1/batches/${id}`)
        .send(batch);
    },
  );

  app.get(
    "/batches",
    {
      config: reader,
      schema: {
        operationId: "listBatches",
        summary: "List batches, newest first",
        querystring: listBatchesSchema,
        response: { 200: pageOf(listedBatchSchema), ...errors(422) },
      },
    },
    (request) => listBatches(deps, request.caller, { ...request.query, origin: originOf(request) }),
  );

  app.get(
    "/batches/:id",
    {
      config: reader,
      schema: {
        operationId: "getBatch",
        summary: "Get a batch's progress",
        params,
        response: { 200: batchSchema, ...errors(404) },
      },
    },
    (request) => getBatch(deps, request.caller, request.params.id),
  );

  app.get(
    "/batches/:id/results",
    {
      config: reader,
      schema: {
        operationId: "getBatchResults",
        summary: "Get a batch with each run's values and outputs, in the order of its rows",
        params,
        response: { 200: batchDetailSchema, ...errors(404) },
      },
    },
    (request) => getBatchDetail(deps, request.caller, { id: request.params.id, origin: originOf(request) }),
  );

  app.post(
    "/batches/:id/cancel",
    {
      config: runner,
      schema: {
        operationId: "cancelBatch",
        summary: "Cancel a batch's unfinished runs",
        description: "Safe to repeat.",
        params,
        response: { 200: batchSchema, ...errors(400, 404) },
      },
    },
    async ({ caller, params: { id } }) => {
      await cancelBatch(deps, caller, id);
      return getBatch(deps, caller, id);
    },
  );

  app.post(
    "/batches/:id/retry",
    {
      config: runner,
      schema: {
        operationId: "retryBatch",
        summary: "Run a batch's failed rows again, with the same seeds",
        params,
        body: retrySchema,
        response: { 200: batchSchema, ...errors(400, 404, 409, 410, 422, 503) },
      },
    },
    async ({ caller, params: { id }, body }) => {
      await retryBatch(deps, caller, { id, ...body });
      return getBatch(deps, caller, id);
    },
  );
};
