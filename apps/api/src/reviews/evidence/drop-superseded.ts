import { setImmediate as letOthersIn } from "node:timers/promises";
import type { Deps } from "../../deps.ts";
import { cancelRun } from "../../runs/cancel-run.ts";
import { pairOf, seenOf } from "../review.ts";

/** Cancels the samples that still wait for a backend, but that no review shows any more, so that ten commits queue one set. */
export async function dropSuperseded(deps: Deps): Promise<void> {
  const { db } = deps;
  const waiting = await db.run.findMany({
    where: { status: "queued", sampleKey: { not: null } },
    select: { id: true },
  });
  for (const { id } of waiting) {
    await letOthersIn();
    const uses = await db.reviewSample.findMany({
      where: { OR: [{ beforeRunId: id }, { afterRunId: id }] },
      include: { review: true },
    });
    if (uses.some(({ pair, review }) => pair === pairOf(seenOf(review)))) continue;
    // Should a branch be moved back, its samples are started afresh.
    for (const { reviewNumber, pair } of uses) await db.reviewSample.deleteMany({ where: { reviewNumber, pair } });
    await cancelRun(deps, id);
  }
}
