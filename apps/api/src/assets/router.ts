import { z } from "zod";
import { getRunFor } from "../runs/view-run.ts";
import { authorProcedure, router } from "../trpc/trpc.ts";
import { previewAssets, previewSchema } from "./preview.ts";
import { refinishRun, refinishSchema } from "./refinish-run.ts";

/** Pipelines and gates, on pictures that are already stored. */
export const assetsRouter = router({
  preview: authorProcedure
    .input(previewSchema)
    .query(({ ctx, input, signal }) => previewAssets(ctx.deps, ctx.caller, { ...input, signal })),
  refinish: authorProcedure
    .input(refinishSchema.extend({ id: z.string() }))
    .mutation(async ({ ctx, input }) =>
      getRunFor(ctx.deps, ctx.caller, { id: await refinishRun(ctx.deps, ctx.caller, input) }),
    ),
});
