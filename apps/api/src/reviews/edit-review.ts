import { z } from "zod";
import { type Caller, hasRole, requireRole } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import type { Tx } from "../storage/database.ts";
import { changeReviews } from "./change-reviews.ts";
import { addEvent, findReview, numberSchema, type Review, requireOpen, textSchema } from "./review.ts";
import { CAN_REVIEW } from "./rules.ts";
import { readHeads } from "./work-out-change.ts";

/** What a review tells its reviewers, and their ids. */
export const wordingSchema = z.object({
  title: textSchema(200)
    .min(1)
    .transform((title) => title.replace(/\s+/g, " "))
    .optional(),
  description: textSchema(20_000).optional(),
  reviewers: z.array(z.string().max(200)).max(50).optional(),
});

/** A review, and what to change of it. */
export const updateSchema = numberSchema.extend(wordingSchema.shape);

/** Changes a review's title, description or reviewers. */
export async function updateReview(deps: Deps, caller: Caller, input: z.infer<typeof updateSchema>): Promise<void> {
  const { number, title, description, reviewers } = input;
  await changeReviews(deps, async (tx) => {
    const review = await findOwn(tx, caller, number);
    await tx.review.update({ where: { number }, data: { title, description } });
    if (title && title !== review.title)
      await addEvent(tx, number, caller, { type: "renamed", from: review.title, to: title });
    if (reviewers) await askReviewers(tx, caller, { number, reviewers });
  });
}

/** Makes these the people who are asked. Taking someone off the list leaves their verdict standing. */
export async function askReviewers(
  tx: Tx,
  caller: Caller,
  { number: reviewNumber, reviewers }: { number: number; reviewers: string[] },
): Promise<void> {
  const asked = (await tx.reviewer.findMany({ where: { reviewNumber } })).map(({ userId }) => userId);
  const wanted = [...new Set(reviewers)].filter((id) => !asked.includes(id));
  const added = await tx.user.findMany({ where: { id: { in: wanted }, ...CAN_REVIEW } });
  if (added.length < wanted.length) {
    const message = "Only people with the reviewer or admin role can be asked to review. Choose among them.";
    throw GessoError.listing("invalid_request", [{ param: "reviewers", message }]);
  }
  const removed = await tx.user.findMany({ where: { id: { in: asked.filter((id) => !reviewers.includes(id)) } } });
  if (added.length + removed.length === 0) return;
  await tx.reviewer.deleteMany({ where: { reviewNumber, userId: { notIn: reviewers } } });
  for (const { id } of added) await tx.reviewer.create({ data: { reviewNumber, userId: id } });
  const names = (people: { name: string }[]) => people.map(({ name }) => name);
  await addEvent(tx, reviewNumber, caller, { type: "reviewers", added: names(added), removed: names(removed) });
}

/** Ends a review without merging it. */
export async function closeReview(deps: Deps, caller: Caller, number: number): Promise<void> {
  await changeReviews(deps, async (tx) => {
    const review = await findOwn(tx, caller, number);
    requireOpen(review);
    await tx.review.updateMany({ where: { number, state: "open" }, data: { state: "closed" } });
    await addEvent(tx, number, caller, { type: "closed", why: null });
  });
}

/** Takes a closed review up again. */
export async function reopenReview(deps: Deps, caller: Caller, number: number): Promise<void> {
  await changeReviews(deps, async (tx) => {
    const review = await findOwn(tx, caller, number);
    const { templateId, source, target, state } = review;
    const refuse = (why: string) => new GessoError("conflict", `Review #${number} cannot be reopened: ${why}.`);
    if (state !== "closed") throw refuse(`it is ${state}`);
    const heads = await readHeads(tx, review);
    if ("gone" in heads) throw refuse(`the branch ${heads.gone} was deleted`);
    const other = await tx.review.findFirst({ where: { templateId, source, target, state: "open" } });
    if (other) throw refuse(`#${other.number} is open for the same change`);
    await tx.review.update({ where: { number }, data: { state: "open" } });
    await addEvent(tx, number, caller, { type: "reopened" });
  });
  deps.sampler.wake();
}

async function findOwn(tx: Tx, caller: Caller, number: number): Promise<Review> {
  requireRole(caller, "author");
  const review = await findReview(tx, number);
  if (review.authorId === caller.id || hasRole(caller, "reviewer")) return review;
  throw new GessoError("forbidden", `Only ${review.author}, who opened review #${number}, or a reviewer can do that.`);
}
