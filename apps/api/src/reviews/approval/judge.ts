import { z } from "zod";
import { type Caller, requireRole } from "../../access/caller.ts";
import { recordAudit } from "../../audit/record-audit.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { changeReviews } from "../change-reviews.ts";
import { currentReview } from "../current-review.ts";
import { addEvent, findReview, requireSeen, seenSchema, textSchema } from "../review.ts";
import { findBreakage } from "./find-breakage.ts";
import { isSoleAuthor, readTally } from "./tally.ts";

/** Why an author's approval is refused. */
export const OWN_CHANGE = "You wrote this change, so someone else must approve it.";

/** A verdict on the revisions that the caller saw. */
export const judgeSchema = seenSchema.extend({
  verdict: z.enum(["approve", "request-changes"]),
  body: textSchema(20_000).default(""),
});

/** Approves, or requests changes. It takes the place of the caller's earlier verdict. */
export async function judge(deps: Deps, caller: Caller, input: z.infer<typeof judgeSchema>): Promise<void> {
  const { number, seen, verdict, body } = input;
  requireRole(caller, "reviewer");
  await currentReview(deps, number);
  await changeReviews(deps, async (tx) => {
    const review = await findReview(tx, number);
    requireSeen(review, seen);
    if (verdict === "approve" && isSoleAuthor(caller.id, (await readTally(tx, review)).authorIds))
      throw new GessoError("forbidden", OWN_CHANGE);
    const { templateId, headId, beforeId, afterId } = review;
    await tx.verdict.create({ data: { reviewNumber: number, userId: caller.id, verdict, headId, beforeId, afterId } });
    await addEvent(tx, number, caller, { type: "verdict", verdict, body, seen });
    await recordAudit(tx, caller, {
      action: "review.verdict",
      template: templateId,
      summary: `${verdict === "approve" ? "approved" : "requested changes to"} ${afterId.slice(0, 7)} in review #${number}`,
      details: { review: number, verdict, ...seen },
    });
  });
}

/** Records that the caller knows what a review breaks for apps. Like a verdict, it is for the revisions that they saw. */
export async function acknowledge(deps: Deps, caller: Caller, { number, seen }: z.infer<typeof seenSchema>) {
  requireRole(caller, "author");
  const review = await currentReview(deps, number);
  requireSeen(review, seen);
  const breakage = await findBreakage(deps, review);
  if (!breakage) return;
  await changeReviews(deps, async (tx) => {
    await addEvent(tx, number, caller, { type: "acknowledged", seen });
    await recordAudit(tx, caller, {
      action: "review.acknowledge",
      template: review.templateId,
      summary: `acknowledged that review #${number} is a breaking change`,
      details: {
        review: number,
        ...seen,
        changes: breakage.changes.map(({ summary }) => summary),
        tokens: breakage.tokens.map(({ name }) => name),
      },
    });
  });
}
