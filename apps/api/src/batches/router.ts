import { z } from "zod";
import { appProcedure, procedure, router } from "../trpc/trpc.ts";
import { batchRequestSchema } from "./batch-request.ts";
import { cancelBatch } from "./cancel-batch.ts";
import { checkBatch, createBatch } from "./create-batch.ts";
import { layOutSheet } from "./lay-out-sheet.ts";
import { listBatches, listBatchesSchema } from "./list-batches.ts";
import { previewBatch } from "./preview-batch.ts";
import { retryBatch, retrySchema } from "./retry-batch.ts";
import { getBatch, getBatchDetail } from "./view-batch.ts";

const byId = z.object({ id: z.string() });
const reader = appProcedure({ role: "viewer", scope: "run" });
const runner = appProcedure({ role: "author", scope: "run" });
// Here `id` is the template's.
const asker = runner.input(batchRequestSchema.extend(byId.shape));

/** Runs that are asked for together. */
export const batchesRouter = router({
  list: reader.input(listBatchesSchema).query(({ ctx, input }) => listBatches(ctx.deps, ctx.caller, input)),
  get: reader.input(byId).query(({ ctx, input }) => getBatch(ctx.deps, ctx.caller, input.id)),
  sheet: procedure.input(byId.extend({ across: z.string().optional() })).query(async ({ ctx, input }) => {
    const batch = await getBatchDetail(ctx.deps, ctx.caller, input);
    return { ...batch, layout: layOutSheet(batch.axes, input.across), currency: ctx.deps.settings.currency };
  }),
  /** It changes nothing, but a table is too long for a query's URL. */
  preview: asker.mutation(({ ctx, input }) => previewBatch(ctx.deps, ctx.caller, input)),
  check: asker.mutation(({ ctx, input }) => checkBatch(ctx.deps, ctx.caller, input)),
  create: asker.mutation(async ({ ctx, input }) => {
    const { id, notes } = await createBatch(ctx.deps, ctx.caller, input);
    return { ...(await getBatch(ctx.deps, ctx.caller, id)), notes };
  }),
  cancel: runner.input(byId).mutation(async ({ ctx, input }) => {
    await cancelBatch(ctx.deps, ctx.caller, input.id);
    return getBatch(ctx.deps, ctx.caller, input.id);
  }),
  retry: runner.input(retrySchema.extend(byId.shape)).mutation(async ({ ctx, input }) => {
    await retryBatch(ctx.deps, ctx.caller, input);
    return getBatch(ctx.deps, ctx.caller, input.id);
  }),
});
