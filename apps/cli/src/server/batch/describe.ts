import type { BatchView } from "@gesso/api";
import { formatSpan } from "../record/format.ts";

/** What a batch runs: `game-asset@v3`. */
export function nameOf({ template, version, revision }: Pick<BatchView, "template" | "version" | "revision">): string {
  return `${template}@${version ?? revision.slice(0, 7)}`;
}

/** How many of a batch's runs have ended. */
export function countEnded({ size, counts }: BatchView): number {
  return size - counts.queued - counts.running;
}

/** Where a batch stands: `12 of 40 done, 1 failed, about 3 min left`. */
export function describeProgress({ size, counts, endsInMs }: BatchView): string {
  const others = (["failed", "rejected", "canceled"] as const).filter((status) => counts[status] > 0);
  return [
    `${counts.succeeded} of ${size} done`,
    ...others.map((status) => `${counts[status]} ${status}`),
    ...(endsInMs === null ? [] : [`about ${formatSpan(Math.max(1000, endsInMs))} left`]),
  ].join(", ");
}
