import { setImmediate as letOthersIn } from "node:timers/promises";
import { z } from "zod";
import { type Caller, hasRole } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { type Page, pageSchema, toPage } from "../page.ts";
import type { Db } from "../storage/database.ts";
import { isSoleAuthor, readTally, type Tally } from "./approval/tally.ts";
import { currentReviews } from "./current-review.ts";
import type { Review } from "./review.ts";
import { viewCard } from "./view-card.ts";
import type { InboxItem, ReviewCard } from "./views.ts";

/** Which reviews to list. */
export const listReviewsSchema = z.object({
  state: z.enum(["open", "merged", "closed"]).optional(),
  template: z.string().max(200).optional(),
  ...pageSchema.shape,
});

/** Reviews, newest first. */
export async function listReviews(deps: Deps, input: z.infer<typeof listReviewsSchema>): Promise<Page<ReviewCard>> {
  const { state, template: templateId, cursor, limit } = input;
  await currentReviews(deps, templateId);
  const number = cursor && /^\d{1,9}$/.test(cursor) ? { lt: Number(cursor) } : undefined;
  const rows = await deps.db.review.findMany({
    where: { state, templateId, number },
    orderBy: { number: "desc" },
    take: limit + 1,
  });
  const { items, nextCursor } = toPage(rows, limit, (row) => String(row.number));
  return { items: await Promise.all(items.map((review) => viewCard(deps.db, review))), nextCursor };
}

/** The open reviews that wait for the caller, the latest to stir first. */
export async function readInbox(deps: Deps, caller: Caller): Promise<InboxItem[]> {
  const { db } = deps;
  const items: InboxItem[] = [];
  for (const review of await currentReviews(deps)) {
    await letOthersIn();
    const tally = await readTally(db, review);
    const reason = findDuty(caller, review, tally) ?? ((await awaitsReply(db, caller, review)) && "reply");
    if (reason) items.push({ ...(await viewCard(db, review, tally)), reason });
  }
  return items.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
}

function findDuty(caller: Caller, review: Review, tally: Tally): InboxItem["reason"] | undefined {
  const { stances, objectors, given, needed, authorIds } = tally;
  const isBlocked = objectors.length > 0 || review.conflicts > 0;
  const isOwn = review.authorId === caller.id;
  if (isOwn && isBlocked) return "changes";
  if (isOwn && given >= Math.max(needed, 1)) return "merge";
  if (!hasRole(caller, "reviewer") || isSoleAuthor(caller.id, authorIds) || review.conflicts > 0) return undefined;
  const stance = stances.find(({ id }) => id === caller.id);
  if (stance) return !stance.verdict || stance.discounted === "stale" ? "review" : undefined;
  // A review that names nobody waits for anyone who can give it what it lacks.
  const lacksVerdict = !isBlocked && given < Math.max(needed, Number(review.approves));
  return !isOwn && lacksVerdict && !stances.some(({ requested }) => requested) ? "review" : undefined;
}

/** Whether someone else has the last word in an open thread that the caller is part of, or in the caller's own review. */
async function awaitsReply(db: Db, caller: Caller, review: Review): Promise<boolean> {
  const threads = await db.thread.findMany({
    where: { reviewNumber: review.number, resolvedBy: null },
    select: { comments: { select: { authorId: true }, orderBy: { id: "asc" } } },
  });
  const isCaller = (by?: { authorId: string }) => by?.authorId === caller.id;
  return threads.some(({ comments }) => !isCaller(comments.at(-1)) && (isCaller(review) || comments.some(isCaller)));
}
