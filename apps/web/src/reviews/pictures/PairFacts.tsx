import type { SampleView } from "@gesso/api";
import { Equal, FlaskConical, Scaling } from "lucide-react";
import { Badge } from "../../design/Badge.tsx";
import { formatDuration, plural } from "../../design/format.ts";
import { distanceOf, formatShare, isPicture, type Pair } from "./list-pairs.ts";

/** A pair in figures: how alike its files are, and what became of the run time. */
export function PairFacts({ pair }: { pair: Pair }) {
  const { sample, files } = pair;
  const { before, after, likeness } = files ?? {};
  const isPlaceholder = sample.before.run?.placeholder || sample.after.run?.placeholder;
  const isSame = before && after && distanceOf(pair) === 0;
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-1 text-soft tabular-nums">
      {isPlaceholder && (
        <Badge tone="warn" icon={FlaskConical}>
          The sandbox drew this: not evidence
        </Badge>
      )}
      {isSame && (
        <Badge tone={isPlaceholder ? "neutral" : "good"} icon={Equal}>
          Identical
        </Badge>
      )}
      {likeness && !isSame && (
        <>
          <span title="Structural similarity (SSIM)">
            <b className="font-semibold text-ink">{formatShare(likeness.similarity)}</b> similar
          </span>
          <span title="The share of pixels that differ visibly">
            <b className="font-semibold text-ink">{formatShare(likeness.changed)}</b> of pixels changed
          </span>
        </>
      )}
      {before && after && !likeness && !isSame && <span className="font-medium text-ink">The files differ</span>}
      {isPicture(before) && isPicture(after) && (before.width !== after.width || before.height !== after.height) && (
        <Badge tone="warn" icon={Scaling}>
          {before.width}×{before.height} → {after.width}×{after.height}
        </Badge>
      )}
      {!isPlaceholder && <RunTime sample={sample} />}
    </div>
  );
}

function RunTime({ sample: { before, after } }: { sample: SampleView }) {
  if (after.ms === null || after.run?.status !== "succeeded") return null;
  if (before.ms === null || before.run?.status !== "succeeded" || before.run.id === after.run.id)
    return <span>Ran in {formatDuration(after.ms)}</span>;
  const times = `${formatDuration(before.ms)} → ${formatDuration(after.ms)}`;
  const skipped = `It leaves out ${plural(after.cachedNodes, "node")} that the backend answered from its cache on either side.`;
  const change = Math.round((100 * (after.ms - before.ms)) / Math.max(1, before.ms));
  return (
    <span title={after.cachedNodes > 0 ? skipped : undefined}>
      <b className="font-semibold text-ink">
        {change > 0 ? "+" : change < 0 ? "−" : "±"}
        {Math.abs(change)}%
      </b>{" "}
      run time, {times}
    </span>
  );
}
