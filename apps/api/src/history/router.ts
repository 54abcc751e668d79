import { requireOwnUploads } from "../files/file-access.ts";
import { addressSchema, resolve } from "../registry/resolve.ts";
import { authorProcedure, procedure, router } from "../trpc/trpc.ts";
import { blame } from "./blame.ts";
import { createBranch, createBranchSchema, deleteBranch, deleteBranchSchema, listBranches } from "./branches.ts";
import { compare, compareAcrossSchema, compareSchema, findMergeBases } from "./compare.ts";
import { importHistory, importHistorySchema } from "./import-history.ts";
import { applyPlan, previewPlan, writingSchema } from "./plan.ts";
import { mergeSchema, planMerge } from "./plan-merge.ts";
import { planRevert, revertSchema } from "./plan-revert.ts";
import { restore, restoreSchema } from "./restore.ts";
import { pullSchema, recordPull } from "./transfers.ts";

/** Branches, comparisons, merges and blame. */
export const historyRouter = router({
  branches: procedure.input(addressSchema).query(({ ctx, input }) => listBranches(ctx.deps, input)),
  createBranch: authorProcedure
    .input(createBranchSchema)
    .mutation(({ ctx, input }) => createBranch(ctx.deps, ctx.caller, input)),
  deleteBranch: authorProcedure
    .input(deleteBranchSchema)
    .mutation(({ ctx, input }) => deleteBranch(ctx.deps, ctx.caller, input)),
  compare: procedure.input(compareAcrossSchema).query(({ ctx, input }) => compare(ctx.deps, input)),
  mergeBase: procedure.input(compareSchema).query(({ ctx, input }) => findMergeBases(ctx.deps, input)),
  previewMerge: procedure
    .input(mergeSchema)
    .query(async ({ ctx: { deps }, input }) => previewPlan(deps, await planMerge(deps, input))),
  merge: authorProcedure
    .input(mergeSchema.extend(writingSchema.shape))
    .mutation(async ({ ctx: { deps, caller }, input }) => applyPlan(deps, caller, await planMerge(deps, input), input)),
  previewRevert: procedure
    .input(revertSchema)
    .query(async ({ ctx: { deps }, input }) => previewPlan(deps, await planRevert(deps, input))),
  revert: authorProcedure
    .input(revertSchema.extend(writingSchema.shape))
    .mutation(async ({ ctx: { deps, caller }, input }) =>
      applyPlan(deps, caller, await planRevert(deps, input), input),
    ),
  restore: authorProcedure.input(restoreSchema).mutation(({ ctx, input }) => restore(ctx.deps, ctx.caller, input)),
  blame: procedure.input(addressSchema).query(({ ctx, input }) => blame(ctx.deps, input)),
  pulled: procedure.input(pullSchema).mutation(({ ctx, input }) => recordPull(ctx.deps, ctx.caller, input)),
  revision: procedure.input(addressSchema).query(async ({ ctx, input }) => (await resolve(ctx.deps, input)).revision),
  import: authorProcedure.input(importHistorySchema).mutation(async ({ ctx: { deps, caller }, input }) => {
    const files = input.commits.flatMap(({ template, exported: own }) => [
      template,
      own?.prompt,
      own?.variables,
      own?.source?.file,
    ]);
    await requireOwnUploads(deps.db, caller, files);
    return importHistory(deps, caller, input);
  }),
});
