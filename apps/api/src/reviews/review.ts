import { stringifyJson } from "@gesso/graph-core";
import { z } from "zod";
import { GessoError } from "../errors.ts";
import type { Row, Tx } from "../storage/database.ts";
import type { Happening, Person, Seen } from "./views.ts";

/** A review as it is stored. */
export type Review = Row.Review;

/** The id of a review, a thread or a comment. */
export const serialSchema = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);

/** Which review. */
export const numberSchema = z.object({ number: serialSchema });

/** A review, and the revisions that the caller was looking at. */
export const seenSchema = numberSchema.extend({ seen: z.object({ before: z.string().nullable(), after: z.string() }) });

/** Text that a person typed. PostgreSQL cannot store a NUL. */
export function textSchema(max: number) {
  return z
    .string()
    .trim()
    .max(max)
    .refine((text) => !text.includes("\0"), "it holds a NUL character, which is not text");
}

/** A review that must exist. */
export async function findReview(tx: Tx, number: number): Promise<Review> {
  const review = await tx.review.findUnique({ where: { number } });
  if (review) return review;
  throw new GessoError("not_found", `There is no review #${number}. \`gesso review\` and the Reviews page list them.`);
}

/** The two revisions that a review shows, or that a verdict was for. */
export function seenOf({ beforeId, afterId }: Pick<Review, "beforeId" | "afterId">): Seen {
  return { before: beforeId, after: afterId };
}

/** One name for two revisions. */
export function pairOf({ before, after }: Seen): string {
  return `${before ?? ""}:${after}`;
}

/** Refuses to act on a review that has ended. */
export function requireOpen({ number, state }: Review): void {
  if (state !== "open") throw new GessoError("conflict", `Review #${number} is ${state} already.`);
}

/** Refuses to act on a review that has ended, or that no longer shows what the caller saw. */
export function requireSeen(review: Review, seen: Seen): void {
  requireOpen(review);
  if (pairOf(seenOf(review)) !== pairOf(seen)) throw reviewChanged(review);
}

/** The refusal of something that was meant for other revisions. */
export function reviewChanged({ number }: Review): GessoError {
  return new GessoError("review_changed", `Review #${number} has changed since you looked. Look at it again first.`);
}

/** Adds a step to a review's timeline. */
export async function addEvent(tx: Tx, number: number, actor: Person | null, { type, ...details }: Happening) {
  const by = { actorId: actor?.id, actor: actor?.name };
  await tx.reviewEvent.create({ data: { reviewNumber: number, ...by, type, details: stringifyJson(details) } });
  await touchReview(tx, number);
}

/** Brings a review to the top of the inbox. */
export async function touchReview(tx: Tx, number: number): Promise<void> {
  await tx.review.update({ where: { number }, data: { updatedAt: new Date() }, select: { number: true } });
}
