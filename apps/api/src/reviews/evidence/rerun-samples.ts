import { z } from "zod";
import { type Caller, requireRole } from "../../access/caller.ts";
import { recordAudit } from "../../audit/record-audit.ts";
import type { Deps } from "../../deps.ts";
import { currentReview } from "../current-review.ts";
import { requireSeen, seenSchema } from "../review.ts";

/** `paid` releases the samples that wait for a click. Without `fresh`, only those that have no good run are started. */
export const rerunSchema = seenSchema.extend({ paid: z.boolean().optional(), fresh: z.boolean().optional() });

/** Starts a review's samples again. Agreeing to pay is for the revisions that the caller saw, and for this once. */
export async function rerunSamples(
  deps: Deps,
  caller: Caller,
  { number, seen, ...sampling }: z.infer<typeof rerunSchema>,
) {
  requireRole(caller, "author");
  const review = await currentReview(deps, number);
  requireSeen(review, seen);
  if (sampling.paid) {
    const entry = { template: review.templateId, summary: `agreed to run paid nodes for review #${number}` };
    await recordAudit(deps.db, caller, { action: "review.pay", ...entry, details: { review: number, ...seen } });
  }
  await deps.sampler.rerun(review, sampling);
}
