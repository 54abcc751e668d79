import { IMPACTS } from "@gesso/templates";
import { versionName } from "../registry/refs.ts";
import type { Db } from "../storage/database.ts";
import { readTally, type Tally } from "./approval/tally.ts";
import { pairOf, type Review, seenOf } from "./review.ts";
import type { ReviewCard } from "./views.ts";

/** A review as a list shows it. */
export async function viewCard(db: Db, review: Review, tally?: Tally): Promise<ReviewCard> {
  const { number, title, templateId, state, source, target, approves, conflicts } = review;
  const { stances, given, needed } = tally ?? (await readTally(db, review));
  const threads = await db.thread.findMany({
    where: { reviewNumber: number },
    select: { resolvedBy: true, _count: true },
  });
  return {
    number,
    title,
    template: await db.template.findUniqueOrThrow({ where: { id: templateId }, select: { id: true, title: true } }),
    author: { id: review.authorId, name: review.author },
    state: state === "open" || state === "merged" ? state : "closed",
    source,
    target,
    approves,
    impact: IMPACTS.find((impact) => impact === review.impact) ?? null,
    conflicts,
    stances,
    approvals: { given, needed },
    openThreads: threads.filter(({ resolvedBy }) => resolvedBy === null).length,
    comments: threads.reduce((sum, { _count }) => sum + _count.comments, 0),
    version: versionName(review.version),
    picture: await findFirstPicture(db, review),
    createdAt: review.createdAt.toISOString(),
    updatedAt: review.updatedAt.toISOString(),
  };
}

async function findFirstPicture(db: Db, review: Review): Promise<string | null> {
  const where = { reviewNumber: review.number, pair: pairOf(seenOf(review)), afterRunId: { not: null } };
  const runId = (await db.reviewSample.findFirst({ where, orderBy: { id: "asc" } }))?.afterRunId;
  const output =
    runId &&
    (await db.output.findFirst({
      where: { runId, role: "asset", width: { not: null } },
      orderBy: { position: "asc" },
    }));
  return output ? `/v1/runs/${runId}/outputs/${output.filename}` : null;
}
