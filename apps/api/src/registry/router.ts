import { z } from "zod";
import { logSchema, readLog } from "../history/read-log.ts";
import { movesSchema, readMoves } from "../history/read-moves.ts";
import { approve, approveSchema } from "../reviews/approval/approve.ts";
import { previewApproval, previewApprovalSchema } from "../reviews/approval/preview-approval.ts";
import { rollBack, rollBackSchema } from "../reviews/approval/roll-back.ts";
import { adminProcedure, authorProcedure, procedure, reviewerProcedure, router } from "../trpc/trpc.ts";
import { commit, commitSchema } from "./commit.ts";
import { fixRevision, fixSchema, listFixes } from "./fix-revision.ts";
import { inspect, inspectSchema } from "./inspect.ts";
import { listTemplates, listTemplatesSchema } from "./list-templates.ts";
import { addressSchema } from "./resolve.ts";
import { labelSchema, setLabel } from "./set-label.ts";
import { viewGraph, viewTemplate } from "./view-template.ts";
import { listWithdrawals, reinstate, withdraw, withdrawnSchema, withdrawSchema } from "./withdraw.ts";

const viewSchema = z.object({ ...addressSchema.shape, prefer: z.enum(["branch", "approved"]).default("branch") });

/** Templates and their history. */
export const registryRouter = router({
  list: procedure.input(listTemplatesSchema).query(({ ctx, input }) => listTemplates(ctx.deps, input)),
  get: procedure.input(viewSchema).query(({ ctx, input }) => viewTemplate(ctx.deps, input)),
  graph: procedure.input(addressSchema).query(({ ctx, input }) => viewGraph(ctx.deps, input)),
  log: procedure.input(logSchema).query(({ ctx, input }) => readLog(ctx.deps, input)),
  moves: procedure.input(movesSchema).query(({ ctx, input }) => readMoves(ctx.deps, input)),
  inspect: authorProcedure.input(inspectSchema).query(({ ctx, input }) => inspect(ctx.deps, ctx.caller, input)),
  commit: authorProcedure.input(commitSchema).mutation(({ ctx, input }) => commit(ctx.deps, ctx.caller, input)),
  fixes: procedure.input(addressSchema).query(({ ctx, input }) => listFixes(ctx.deps, input)),
  fix: authorProcedure.input(fixSchema).mutation(({ ctx, input }) => fixRevision(ctx.deps, ctx.caller, input)),
  previewApproval: procedure
    .input(previewApprovalSchema)
    .query(({ ctx, input }) => previewApproval(ctx.deps, ctx.caller, input)),
  rollBack: reviewerProcedure.input(rollBackSchema).mutation(({ ctx, input }) => rollBack(ctx.deps, ctx.caller, input)),
  approve: reviewerProcedure.input(approveSchema).mutation(({ ctx, input }) => approve(ctx.deps, ctx.caller, input)),
  label: authorProcedure.input(labelSchema).mutation(({ ctx, input }) => setLabel(ctx.deps, ctx.caller, input)),
  withdrawals: procedure.input(addressSchema).query(({ ctx, input }) => listWithdrawals(ctx.deps.db, input.id)),
  withdraw: reviewerProcedure.input(withdrawSchema).mutation(({ ctx, input }) => withdraw(ctx.deps, ctx.caller, input)),
  reinstate: adminProcedure.input(withdrawnSchema).mutation(({ ctx, input }) => reinstate(ctx.deps, ctx.caller, input)),
});
