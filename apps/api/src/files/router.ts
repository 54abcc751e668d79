import { z } from "zod";
import { authorProcedure, router } from "../trpc/trpc.ts";
import { discardUpload } from "./discard-upload.ts";

/** Uploads, which arrive by REST. */
export const filesRouter = router({
  discard: authorProcedure
    .input(z.object({ id: z.string() }))
    .mutation(({ ctx, input }) => discardUpload(ctx.deps, ctx.caller, input.id)),
});
