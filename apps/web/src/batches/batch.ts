import type { BatchView } from "@gesso/api";
import { shortHash } from "../design/format.ts";
import type { Answers } from "../shell/api.ts";
import { formatSpan } from "../usage/format.ts";

/** A batch with its runs, and their layout if it is a grid. */
export type Sheet = Answers["batches"]["sheet"];

/** What a batch runs: `game-asset@v3`. */
export function nameOf({ template, version, revision }: BatchView): string {
  return `${template}@${version ?? shortHash(revision)}`;
}

/** Where a batch stands: `12 of 40 done · 1 failed · about 3 min left`. */
export function describeProgress({ size, counts, endsInMs }: BatchView): string {
  const others = (["failed", "rejected", "canceled"] as const).filter((status) => counts[status] > 0);
  return [
    `${counts.succeeded} of ${size} done`,
    ...others.map((status) => `${counts[status]} ${status}`),
    ...(endsInMs === null ? [] : [`about ${roughly(endsInMs)} left`]),
  ].join(" · ");
}

/** What an axis is called. A list that is crossed with a grid has no parameter's name. */
export function axisName(name: string): string {
  return name === "#row" ? "Rows" : name;
}

function roughly(ms: number): string {
  if (ms < 59_000) return `${Math.max(1, Math.round(ms / 1000))} s`;
  return ms < 3_570_000 ? `${Math.round(ms / 60_000)} min` : formatSpan(ms);
}
