import { setImmediate as letOthersIn } from "node:timers/promises";
import { Mutex } from "async-mutex";
import type { Deps } from "../../deps.ts";
import { currentReviews } from "../current-review.ts";
import { pairOf, type Review, seenOf } from "../review.ts";
import { dropSuperseded } from "./drop-superseded.ts";
import { runSamples, type Sampling } from "./run-samples.ts";

/** Keeps open reviews up to date with their refs, and their samples running, with nobody looking. */
export interface Sampler {
  /** Looks, soon, for reviews whose samples have not been started. A moved ref wakes it too. */
  wake(): void;
  /** Starts a review's samples again. */
  rerun(review: Review, sampling: Sampling): Promise<void>;
  /** Resolves when it is doing nothing. */
  idle(): Promise<void>;
}

/** A sampler that does one thing at a time, so that no sample is started twice. It is a part of the deps that it uses. */
export function createSampler(getDeps: () => Deps): Sampler {
  const turn = new Mutex();
  const watched = new Set<string>();
  let isDue = false;

  async function catchUp(deps: Deps): Promise<void> {
    const reviews = await currentReviews(deps);
    const rows = await deps.db.reviewSample.groupBy({
      by: ["reviewNumber", "pair"],
      where: { review: { state: "open" } },
    });
    const started = new Set(rows.map(({ reviewNumber, pair }) => `${reviewNumber} ${pair}`));
    for (const review of reviews.filter((it) => !started.has(`${it.number} ${pairOf(seenOf(it))}`))) {
      await letOthersIn();
      if (deps.stopping.aborted) return;
      await runSamples(deps, review).catch((err) => report(deps, err));
    }
    await dropSuperseded(deps);
    await watchRuns(deps);
  }

  /** Tells the pages when a sample ends. One that ended meanwhile is covered by telling them now. */
  async function watchRuns({ db, events }: Deps): Promise<void> {
    const unfinished = { where: { endedAt: null, status: { in: ["queued", "running"] }, sampleKey: { not: null } } };
    const runs = await db.run.findMany({ ...unfinished, select: { id: true } });
    for (const { id } of runs.filter((run) => !watched.has(run.id))) {
      watched.add(id);
      const unsubscribe = events.subscribe(`ended:${id}`, () => {
        unsubscribe();
        watched.delete(id);
        events.publish("reviews");
      });
    }
    events.publish("reviews");
  }

  function report({ stopping, log }: Deps, err: unknown): void {
    if (!stopping.aborted) log.error({ err }, "The samples of a review could not be started");
  }

  return {
    wake() {
      const deps = getDeps();
      if (isDue || deps.stopping.aborted) return;
      isDue = true;
      void turn.runExclusive(() => {
        isDue = false;
        return catchUp(deps).catch((err) => report(deps, err));
      });
    },
    rerun: (review, sampling) =>
      turn.runExclusive(async () => {
        await runSamples(getDeps(), review, sampling);
        await dropSuperseded(getDeps());
        await watchRuns(getDeps());
      }),
    idle: () => turn.runExclusive(() => {}),
  };
}
