import { z } from "zod";
import { type Caller, requireRole } from "../../access/caller.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { readAncestry } from "../../history/ancestry.ts";
import { type Approval, recordApproval } from "../../registry/record-approval.ts";
import { APPROVED, changeRefs, MAIN, readRef } from "../../registry/refs.ts";
import { addressSchema, type Resolved, resolve } from "../../registry/resolve.ts";
import { currentReview, currentReviews } from "../current-review.ts";
import { openReview } from "../open-review.ts";
import { type Review, reviewChanged, seenOf } from "../review.ts";
import { readRules, takesReview } from "../rules.ts";
import type { Breakage } from "../views.ts";
import { findAuthors } from "../work-out-change.ts";
import { findBroken } from "./find-breakage.ts";
import { OWN_CHANGE } from "./judge.ts";
import { mergeReview } from "./merge-review.ts";
import { requireApprovable } from "./require-approvable.ts";
import { isSoleAuthor, readTally } from "./tally.ts";

/** A revision to approve, and whether the caller accepts what it breaks. */
export const approveSchema = addressSchema.extend({ acknowledge: z.boolean().optional() });

/** How a revision stands to be approved. */
export interface Prospect extends Resolved {
  ref: string;
  approvedId: string | null;
  /** The rules ask for a review, and it has had none. */
  takesReview: boolean;
  /** The open review that has it. */
  review: Review | undefined;
  breakage: Breakage | null;
  needsAcknowledgement: boolean;
}

/**
 * Makes a revision the one that apps get, by default the head of `main`. Where the rules ask for a review, this is the
 * caller's verdict in one, which is then merged if nothing else is missing.
 */
export async function approve(
  deps: Deps,
  caller: Caller,
  input: z.infer<typeof approveSchema> & { from?: string },
): Promise<Approval> {
  const { id, ref = MAIN, acknowledge } = input;
  requireRole(caller, "reviewer");
  const prospect = await findProspect(deps, id, ref);
  const { revision, approvedId, breakage } = prospect;
  if (input.from && input.from !== approvedId)
    throw new GessoError(
      "branch_moved",
      `The approved revision of ${id} has changed since you looked. Look again first.`,
    );
  if (revision.id !== approvedId) await requireApprovable(deps, revision);
  const isOwn = prospect.takesReview && (await checkReviewable(deps, caller, prospect));
  if (breakage && prospect.needsAcknowledgement && !acknowledge) throw unacknowledged(id, breakage);
  if (prospect.takesReview) return approveInReview(deps, caller, { ...prospect, isOwn, acknowledge });

  return changeRefs(deps, async (tx) => {
    if (prospect.version === null && takesReview(await readRules(tx, id)))
      throw new GessoError("review_required", `The rules of ${id} have just changed, and now ask for a review.`);
    const acknowledged = acknowledge ? breakage?.changes.map(({ summary }) => summary) : undefined;
    return recordApproval(tx, caller, { id, revision: revision.id, from: approvedId, acknowledged });
  });
}

/** Finds out what approving a ref would take. */
export async function findProspect(deps: Deps, id: string, ref: string): Promise<Prospect> {
  const { revision, version } = await resolve(deps, { id, ref });
  const approvedId = await readRef(deps.db, id, APPROVED);
  const reviews = (await currentReviews(deps, id)).filter(({ approves }) => approves);
  const review =
    reviews.find(({ afterId }) => afterId === revision.id) ?? reviews.find(({ headId }) => headId === revision.id);
  const needsReview = version === null && takesReview(await readRules(deps.db, id));
  const breakage = approvedId ? await findBroken(deps, approvedId, revision) : null;
  // With no review to hold it up, a change that no app would notice is not worth a second question.
  const needsAcknowledgement = breakage !== null && (needsReview || breakage.tokens.length > 0);
  return { ref, revision, version, approvedId, takesReview: needsReview, review, breakage, needsAcknowledgement };
}

/** Refuses what the caller's verdict could not help with. Says whether they wrote it, and so can only merge. */
export async function checkReviewable(
  { db }: Deps,
  caller: Caller,
  { ref, revision, review }: Prospect,
): Promise<boolean> {
  const { id } = revision.template;
  const name = `${id}@${revision.id.slice(0, 7)}`;
  if (review && review.afterId !== revision.id) {
    const why = `where it is merged with newer work on ${review.target}`;
    throw new GessoError(
      "review_required",
      `${name} is in review #${review.number}, ${why}. Approve that result there.`,
    );
  }
  const { approvals, authorsCount } = await readRules(db, id);
  const authors = await findAuthors(db, id, { ancestry: await readAncestry(db, id), revision: revision.id });
  if (approvals === 0 || authorsCount || !isSoleAuthor(caller.id, authors)) return false;
  if (review && (await readTally(db, review)).given >= approvals) return true;
  const next = review
    ? `It is waiting in review #${review.number}.`
    : `Open a review, in the web app or with \`gesso review open ${id}@${ref}\`.`;
  throw new GessoError("review_required", `${name} cannot be approved yet. ${OWN_CHANGE} ${next}`);
}

async function approveInReview(
  deps: Deps,
  caller: Caller,
  { revision, review: known, ref, isOwn, acknowledge }: Prospect & { isOwn: boolean; acknowledge?: boolean },
): Promise<Approval> {
  const { id } = revision.template;
  const { number } = known ?? (await openReview(deps, caller, { id, source: ref, target: null }));
  const review = await currentReview(deps, number);
  if (review.afterId !== revision.id) throw reviewChanged(review);
  const request = { number, seen: seenOf(review), approve: !isOwn, acknowledge };
  const { version } = await mergeReview(deps, caller, request).catch((error) => {
    if (isOwn || !(error instanceof GessoError && error.code === "review_required")) throw error;
    throw GessoError.listing(
      error.code,
      error.details,
      `Your approval is recorded in review #${number}, but ${id} is not approved yet:`,
    );
  });
  return { id, revision: revision.id, version: version ?? "", unchanged: false };
}

function unacknowledged(id: string, { changes, tokens, days }: Breakage): GessoError {
  const details = [
    ...changes.map(({ summary }) => ({ code: "breaking", message: summary })),
    ...tokens.map(({ name, uses }) => ({
      code: "token",
      message: `"${name}" ${uses.length > 0 ? `ran it with ${uses.join(", ")}` : "fetched it"} in the last ${days} days.`,
    })),
  ];
  return GessoError.listing(
    "review_required",
    details,
    `This breaks what apps rely on in ${id}. To go ahead, acknowledge it (--acknowledge):`,
  );
}
