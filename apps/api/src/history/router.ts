import { addressSchema, resolve } from "../registry/resolve.ts";
import { procedure, router } from "../trpc/trpc.ts";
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
  createBranch: procedure
    .input(createBranchSchema)
    .mutation(({ ctx, input }) => createBranch(ctx.deps, ctx.caller, input)),
  deleteBranch: procedure
    .input(deleteBranchSchema)
    .mutation(({ ctx, input }) => deleteBranch(ctx.deps, ctx.caller, input)),
  compare: procedure.input(compareAcrossSchema).query(({ ctx, input }) => compare(ctx.deps, input)),
  mergeBase: procedure.input(compareSchema).query(({ ctx, input }) => findMergeBases(ctx.deps, input)),
  previewMerge: procedure
    .input(mergeSchema)
    .query(async ({ ctx: { deps }, input }) => previewPlan(deps, await planMerge(deps, input))),
  merge: procedure
    .input(mergeSchema.extend(writingSchema.shape))
    .mutation(async ({ ctx: { deps, caller }, input }) => applyPlan(deps, caller, await planMerge(deps, input), input)),
  previewRevert: procedure
    .input(revertSchema)
    .query(async ({ ctx: { deps }, input }) => previewPlan(deps, await planRevert(deps, input))),
  revert: procedure
    .input(revertSchema.extend(writingSchema.shape))
    .mutation(async ({ ctx: { deps, caller }, input }) =>
      applyPlan(deps, caller, await planRevert(deps, input), input),
    ),
  restore: procedure.input(restoreSchema).mutation(({ ctx, input }) => restore(ctx.deps, ctx.caller, input)),
  blame: procedure.input(addressSchema).query(({ ctx, input }) => blame(ctx.deps, input)),
  pulled: procedure.input(pullSchema).mutation(({ ctx, input }) => recordPull(ctx.deps, ctx.caller, input)),
  revision: procedure.input(addressSchema).query(async ({ ctx, input }) => (await resolve(ctx.deps, input)).revision),
  import: procedure.input(importHistorySchema).mutation(({ ctx, input }) => importHistory(ctx.deps, ctx.caller, input)),
});
