import type { Deps } from "../deps.ts";
import { readAncestry } from "../history/ancestry.ts";
import { readLogEntries } from "../history/log-entry.ts";
import { versionName } from "../registry/refs.ts";
import type { Db } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { findEarlierVersion } from "./approval/roll-back.ts";
import { currentReview } from "./current-review.ts";
import { type Review, seenOf } from "./review.ts";
import { viewCard } from "./view-card.ts";
import type { ReviewView, TimelineEntry } from "./views.ts";

const MOST_COMMITS = 250;

/** A review's page. */
export async function viewReview(deps: Deps, number: number): Promise<ReviewView> {
  const { db } = deps;
  const review = await currentReview(deps, number);
  const { templateId, description, headId, targetId, approvedId, beforeId, version } = review;
  const versions = await db.version.findMany({ where: { templateId }, orderBy: { number: "desc" } });
  const replaced = versions.find(({ number, revisionId }) => revisionId === beforeId && number < (version ?? Infinity));
  const landed = versions.find(({ number }) => number === version);
  const isLive = landed !== undefined && landed.revisionId === versions[0]?.revisionId;
  return {
    ...(await viewCard(db, review)),
    ...(await listCommits(
      db,
      review,
      versions.map(({ revisionId }) => revisionId),
    )),
    description,
    seen: seenOf(review),
    beforeVersion: beforeId === approvedId ? versionName(replaced?.number) : null,
    head: headId,
    targetHead: targetId,
    timeline: await readTimeline(db, number),
    canRollBack: isLive && (await findEarlierVersion(db, templateId)) !== undefined,
  };
}

async function listCommits(
  db: Db,
  review: Review,
  approved: string[],
): Promise<Pick<ReviewView, "commits" | "ridingAlong">> {
  const { templateId, beforeId, afterId, targetId } = review;
  const ancestry = await readAncestry(db, templateId);
  const had = ancestry.reach(beforeId ? [beforeId] : []);
  const ids = ancestry.newestFirst([...ancestry.reach([afterId])].filter((id) => !had.has(id))).slice(0, MOST_COMMITS);
  // A revision that is older than the approved one has no commit to add, and is shown itself.
  const shown = ids.length > 0 || approved.length === 0 ? ids : [afterId];
  const onTarget = ancestry.reach(targetId ? [targetId] : []);
  const own = targetId && ancestry.contains(targetId, review.headId) ? ancestry.reach([review.headId]) : new Set();
  return {
    commits: shown.map(await readLogEntries(db, shown)),
    ridingAlong: ids.filter((id) => onTarget.has(id) && !own.has(id)),
  };
}

async function readTimeline(db: Db, reviewNumber: number): Promise<TimelineEntry[]> {
  const rows = await db.reviewEvent.findMany({ where: { reviewNumber }, orderBy: { id: "asc" } });
  return rows.map(({ id, actorId, actor, type, details, createdAt }) => {
    const by = actorId && actor ? { id: actorId, name: actor } : null;
    return { ...fromDocument<object>(details), type, id, actor: by, time: createdAt.toISOString() } as TimelineEntry;
  });
}
