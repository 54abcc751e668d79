import { z } from "zod";
import { getRunFor } from "../runs/view-run.ts";
import { adminProcedure, appProcedure, procedure, router } from "../trpc/trpc.ts";
import { freeFiles, freeSchema } from "./free-files.ts";
import { pinRun, unpinRun } from "./pin-run.ts";
import { viewRetention } from "./view-retention.ts";

/** Which files are kept, and freeing the rest. */
export const retentionRouter = router({
  get: procedure.query(({ ctx }) => viewRetention(ctx.deps)),
  free: adminProcedure.input(freeSchema).mutation(({ ctx, input }) => freeFiles(ctx.deps, ctx.caller, input)),
  pin: appProcedure({ role: "author", scope: "run" })
    .input(z.object({ id: z.string(), pinned: z.boolean() }))
    .mutation(async ({ ctx, input: { id, pinned } }) => {
      await (pinned ? pinRun : unpinRun)(ctx.deps, ctx.caller, id);
      return getRunFor(ctx.deps, ctx.caller, { id });
    }),
});
