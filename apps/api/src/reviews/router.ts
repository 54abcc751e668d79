import { addressSchema } from "../registry/resolve.ts";
import { adminProcedure, authorProcedure, procedure, reviewerProcedure, router } from "../trpc/trpc.ts";
import { acknowledge, judge, judgeSchema } from "./approval/judge.ts";
import { mergeReview, mergeReviewSchema } from "./approval/merge-review.ts";
import { viewStanding } from "./approval/standing.ts";
import {
  comment,
  commentSchema,
  editComment,
  editCommentSchema,
  reply,
  replySchema,
  resolveSchema,
  resolveThread,
} from "./comments/comment.ts";
import { viewThreads } from "./comments/view-threads.ts";
import { closeReview, reopenReview, updateReview, updateSchema } from "./edit-review.ts";
import { rerunSamples, rerunSchema } from "./evidence/rerun-samples.ts";
import { viewEvidence } from "./evidence/view-evidence.ts";
import { listReviews, listReviewsSchema, readInbox } from "./list-reviews.ts";
import { openReview, openSchema, proposalSchema, proposeReview } from "./open-review.ts";
import { numberSchema, seenSchema } from "./review.ts";
import { setRules, setRulesSchema, viewRules } from "./set-rules.ts";
import { viewReview } from "./view-review.ts";

const ofReview = procedure.input(numberSchema);

/** Reviews, their comments, and each template's rules. Pages hear of changes at `GET /v1/reviews/events`. */
export const reviewsRouter = router({
  list: procedure.input(listReviewsSchema).query(({ ctx, input }) => listReviews(ctx.deps, input)),
  inbox: procedure.query(({ ctx }) => readInbox(ctx.deps, ctx.caller)),
  get: ofReview.query(({ ctx, input }) => viewReview(ctx.deps, input.number)),
  standing: ofReview.query(({ ctx, input }) => viewStanding(ctx.deps, ctx.caller, input.number)),
  evidence: ofReview.query(({ ctx, input }) => viewEvidence(ctx.deps, input.number)),
  threads: ofReview.query(({ ctx, input }) => viewThreads(ctx.deps, input.number)),

  propose: authorProcedure.input(proposalSchema).query(({ ctx, input }) => proposeReview(ctx.deps, ctx.caller, input)),
  open: authorProcedure.input(openSchema).mutation(({ ctx, input }) => openReview(ctx.deps, ctx.caller, input)),
  update: authorProcedure.input(updateSchema).mutation(({ ctx, input }) => updateReview(ctx.deps, ctx.caller, input)),
  close: authorProcedure
    .input(numberSchema)
    .mutation(({ ctx, input }) => closeReview(ctx.deps, ctx.caller, input.number)),
  reopen: authorProcedure
    .input(numberSchema)
    .mutation(({ ctx, input }) => reopenReview(ctx.deps, ctx.caller, input.number)),
  runSamples: authorProcedure
    .input(rerunSchema)
    .mutation(({ ctx, input }) => rerunSamples(ctx.deps, ctx.caller, input)),

  judge: reviewerProcedure.input(judgeSchema).mutation(({ ctx, input }) => judge(ctx.deps, ctx.caller, input)),
  acknowledge: authorProcedure.input(seenSchema).mutation(({ ctx, input }) => acknowledge(ctx.deps, ctx.caller, input)),
  merge: authorProcedure
    .input(mergeReviewSchema)
    .mutation(({ ctx, input }) => mergeReview(ctx.deps, ctx.caller, input)),

  comment: procedure.input(commentSchema).mutation(({ ctx, input }) => comment(ctx.deps, ctx.caller, input)),
  reply: procedure.input(replySchema).mutation(({ ctx, input }) => reply(ctx.deps, ctx.caller, input)),
  resolve: procedure.input(resolveSchema).mutation(({ ctx, input }) => resolveThread(ctx.deps, ctx.caller, input)),
  editComment: procedure
    .input(editCommentSchema)
    .mutation(({ ctx, input }) => editComment(ctx.deps, ctx.caller, input)),

  rules: procedure.input(addressSchema.pick({ id: true })).query(({ ctx, input }) => viewRules(ctx.deps, input.id)),
  setRules: adminProcedure.input(setRulesSchema).mutation(({ ctx, input }) => setRules(ctx.deps, ctx.caller, input)),
});
