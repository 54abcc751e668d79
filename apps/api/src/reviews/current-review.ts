import { setImmediate as letOthersIn } from "node:timers/promises";
import type { Deps } from "../deps.ts";
import type { Tx } from "../storage/database.ts";
import { changeReviews } from "./change-reviews.ts";
import { addEvent, findReview, pairOf, type Review, seenOf } from "./review.ts";
import {
  type Change,
  findHeads,
  isSameHeads,
  readHeads,
  readRefsOf,
  storeMerge,
  workOutChange,
} from "./work-out-change.ts";

const MOST_COMMITS_TOLD = 50;

/** A review, brought up to date with its refs. Everything that shows one or acts on one reads it here. */
export async function currentReview(deps: Deps, number: number): Promise<Review> {
  for (;;) {
    const review = await findReview(deps.db, number);
    if (review.state !== "open") return review;
    const heads = await readHeads(deps.db, review);
    if (isSameHeads(review, heads)) return review;
    const change = "gone" in heads ? heads : await workOutChange(deps, review, heads);
    await changeReviews(deps, async (tx) => {
      const { state, headId, targetId, approvedId } = review;
      const where = { number, state, headId, targetId, approvedId };
      if ((await tx.review.updateMany({ where, data: { state } })).count === 0) return;
      if ("gone" in change) await closeForWantOf(tx, number, change.gone);
      else if (hasLanded(review, change)) await endAsLanded(tx, review, change);
      else await takeOn(tx, review, change);
    });
  }
}

/** Brings every open review up to date, or those of one template, and returns them. */
export async function currentReviews(deps: Deps, templateId?: string): Promise<Review[]> {
  const open = await deps.db.review.findMany({ where: { state: "open", templateId } });
  const refs = await readRefsOf(deps.db, open);
  const reviews: Review[] = [];
  for (const review of open) {
    const isCurrent = isSameHeads(review, findHeads(refs, review));
    // SQLite answers without leaving the thread, so requests would wait until every review had been merged anew.
    if (!isCurrent) await letOthersIn();
    reviews.push(isCurrent ? review : await currentReview(deps, review.number));
  }
  return reviews.filter(({ state }) => state === "open");
}

async function closeForWantOf(tx: Tx, number: number, branch: string): Promise<void> {
  await tx.review.update({ where: { number }, data: { state: "closed" } });
  await addEvent(tx, number, null, { type: "closed", why: `The branch ${branch} was deleted.` });
}

function hasLanded(review: Review, { columns: now, ancestry }: Change): boolean {
  const holdsHead = (revision: string | null) => revision !== null && ancestry.contains(revision, now.headId);
  if (!review.approves) return holdsHead(now.targetId);
  return now.afterId === now.approvedId || (holdsHead(now.approvedId) && !holdsHead(review.approvedId));
}

async function endAsLanded(tx: Tx, { number, approves, templateId }: Review, { columns }: Change): Promise<void> {
  const latest = approves ? await tx.version.findFirst({ where: { templateId }, orderBy: { number: "desc" } }) : null;
  await tx.review.update({ where: { number }, data: { state: "merged", version: latest?.number } });
  const [revision, version] = latest ? [latest.revisionId, `v${latest.number}`] : [columns.afterId, null];
  await addEvent(tx, number, null, { type: "merged", revision, version, elsewhere: true });
}

async function takeOn(tx: Tx, review: Review, change: Change): Promise<void> {
  const { number } = review;
  const { ancestry } = change;
  // A merge that is worked out again has a new time, and so a new name, which would make its verdicts stale for nothing.
  const isSameMerge = change.columns.headId === review.headId && change.columns.targetId === review.targetId;
  const keepsMerge = isSameMerge && change.merge && review.conflicts === 0;
  const now = keepsMerge ? { ...change.columns, afterId: review.afterId } : change.columns;
  if (!keepsMerge) await storeMerge(tx, change);
  await tx.review.update({ where: { number }, data: now });

  if (now.headId !== review.headId) {
    const had = ancestry.reach([review.headId, ...(now.targetId ? [now.targetId] : [])]);
    const ids = ancestry.newestFirst([...ancestry.reach([now.headId])].filter((id) => !had.has(id)));
    const told = ids.slice(0, MOST_COMMITS_TOLD).reverse();
    const rows = await tx.revision.findMany({ where: { id: { in: told } }, omit: { document: true, findings: true } });
    const commits = rows
      .sort((a, b) => told.indexOf(a.id) - told.indexOf(b.id))
      .map(({ id, author, message }) => ({ revision: id, author, message }));
    await addEvent(tx, number, null, { type: "pushed", after: now.afterId, commits });
  } else if (pairOf(seenOf(now)) !== pairOf(seenOf(review))) {
    await addEvent(tx, number, null, { type: "rebased", after: now.afterId, conflicts: now.conflicts });
  }
}
