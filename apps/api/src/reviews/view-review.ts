import type { Deps } from "../deps.ts";
import { versionName } from "../registry/refs.ts";
import type { Db } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { findEarlierVersion } from "./approval/roll-back.ts";
import { currentReview } from "./current-review.ts";
import { listCommits } from "./list-commits.ts";
import { seenOf } from "./review.ts";
import { viewCard } from "./view-card.ts";
import type { ReviewView, TimelineEntry } from "./views.ts";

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
    ...(await listCommits(db, review, versions)),
    description,
    seen: seenOf(review),
    beforeVersion: beforeId === approvedId ? versionName(replaced?.number) : null,
    head: headId,
    targetHead: targetId,
    timeline: await readTimeline(db, number),
    canRollBack: isLive && (await findEarlierVersion(db, templateId)) !== undefined,
  };
}

async function readTimeline(db: Db, reviewNumber: number): Promise<TimelineEntry[]> {
  const rows = await db.reviewEvent.findMany({ where: { reviewNumber }, orderBy: { id: "asc" } });
  return rows.map(({ id, actorId, actor, type, details, createdAt }) => {
    const by = actorId && actor ? { id: actorId, name: actor } : null;
    return { ...fromDocument<object>(details), type, id, actor: by, time: createdAt.toISOString() } as TimelineEntry;
  });
}
