import { z } from "zod";
import { addressSchema } from "../registry/resolve.ts";
import { getRun } from "../runs/view-run.ts";
import { procedure, router } from "../trpc/trpc.ts";
import { listDrafts } from "./list-drafts.ts";
import { checkDraft, checkSchema, openDraft } from "./open-draft.ts";
import { runDraft, runDraftSchema } from "./run-draft.ts";
import { discardDraft, discardSchema, saveDraft, saveSchema } from "./save-draft.ts";

/** The caller's uncommitted work in the editor. */
export const draftsRouter = router({
  list: procedure
    .input(z.object({ id: z.string().optional() }))
    .query(({ ctx, input }) => listDrafts(ctx.deps, ctx.caller, input.id)),
  open: procedure.input(addressSchema).query(({ ctx, input }) => openDraft(ctx.deps, ctx.caller, input)),
  check: procedure.input(checkSchema).query(({ ctx, input }) => checkDraft(ctx.deps, ctx.caller, input)),
  save: procedure.input(saveSchema).mutation(({ ctx, input }) => saveDraft(ctx.deps, ctx.caller, input)),
  run: procedure
    .input(runDraftSchema)
    .mutation(async ({ ctx, input }) => getRun(ctx.deps, await runDraft(ctx.deps, ctx.caller, input))),
  discard: procedure.input(discardSchema).mutation(({ ctx, input }) => discardDraft(ctx.deps, ctx.caller, input)),
});
