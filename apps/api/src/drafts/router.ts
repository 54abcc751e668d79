import { z } from "zod";
import { addressSchema } from "../registry/resolve.ts";
import { getRun } from "../runs/view-run.ts";
import { authorProcedure, router } from "../trpc/trpc.ts";
import { readLoan, recordReturn, returnSchema } from "./bring-back.ts";
import { commitDraft, commitDraftSchema } from "./commit-draft.ts";
import { draftKeySchema } from "./draft.ts";
import { joinDrafts, joinSchema, previewJoin } from "./join-drafts.ts";
import { lendDraft, lendSchema, listLoans, loanKeySchema } from "./lend-draft.ts";
import { listDrafts } from "./list-drafts.ts";
import { checkDraft, checkSchema, openDraft } from "./open-draft.ts";
import { planSchema } from "./plan-commit.ts";
import { previewCommit } from "./preview-commit.ts";
import { recallSave, recallSchema } from "./receipts.ts";
import { runDraft, runDraftSchema } from "./run-draft.ts";
import { discardDraft, discardSchema, saveDraft, saveSchema } from "./save-draft.ts";
import { startSchema, startTemplate } from "./start-template.ts";

/** The caller's uncommitted work in the editor. */
export const draftsRouter = router({
  list: authorProcedure
    .input(z.object({ id: z.string().optional() }))
    .query(({ ctx, input }) => listDrafts(ctx.deps, ctx.caller, input.id)),
  start: authorProcedure.input(startSchema).mutation(({ ctx, input }) => startTemplate(ctx.deps, ctx.caller, input)),
  open: authorProcedure.input(addressSchema).query(({ ctx, input }) => openDraft(ctx.deps, ctx.caller, input)),
  check: authorProcedure.input(checkSchema).query(({ ctx, input }) => checkDraft(ctx.deps, ctx.caller, input)),
  save: authorProcedure.input(saveSchema).mutation(({ ctx, input }) => saveDraft(ctx.deps, ctx.caller, input)),
  recall: authorProcedure.input(recallSchema).mutation(({ ctx, input }) => recallSave(ctx.deps, ctx.caller, input)),
  discard: authorProcedure.input(discardSchema).mutation(({ ctx, input }) => discardDraft(ctx.deps, ctx.caller, input)),
  /** It writes nothing, but three templates do not fit in a URL. */
  join: authorProcedure.input(joinSchema).mutation(({ ctx, input }) => joinDrafts(ctx.deps, input)),
  previewJoin: authorProcedure.input(joinSchema).query(({ ctx, input }) => previewJoin(ctx.deps, input)),
  run: authorProcedure
    .input(runDraftSchema)
    .mutation(async ({ ctx, input }) => getRun(ctx.deps, await runDraft(ctx.deps, ctx.caller, input))),
  previewCommit: authorProcedure
    .input(planSchema)
    .query(({ ctx, input }) => previewCommit(ctx.deps, ctx.caller, input)),
  commit: authorProcedure
    .input(commitDraftSchema)
    .mutation(({ ctx, input }) => commitDraft(ctx.deps, ctx.caller, input)),
  lend: authorProcedure.input(lendSchema).mutation(({ ctx, input }) => lendDraft(ctx.deps, ctx.caller, input)),
  loans: authorProcedure.input(draftKeySchema).query(({ ctx, input }) => listLoans(ctx.deps, ctx.caller, input)),
  readLoan: authorProcedure.input(loanKeySchema).query(({ ctx, input }) => readLoan(ctx.deps, ctx.caller, input)),
  returned: authorProcedure.input(returnSchema).mutation(({ ctx, input }) => recordReturn(ctx.deps, ctx.caller, input)),
});
