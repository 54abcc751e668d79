import type { BatchView } from "@gesso/api";
import { describeProgress } from "./batch.ts";

const COLORS = [
  ["succeeded", "bg-good"],
  ["rejected", "bg-warn"],
  ["failed", "bg-bad"],
  ["canceled", "bg-edge"],
  ["running", "animate-pulse bg-accent"],
] as const;

/** A bar with a part for each status of a batch's runs. */
export function BatchMeter({ batch }: { batch: BatchView }) {
  const { size, counts } = batch;
  return (
    <div
      role="progressbar"
      aria-label="Progress"
      aria-valuemax={size}
      aria-valuenow={size - counts.queued - counts.running}
      aria-valuetext={describeProgress(batch)}
      className="flex h-1 overflow-hidden rounded-full bg-line"
    >
      {COLORS.map(([status, color]) => (
        <div
          key={status}
          className={`transition-[width] ${color}`}
          style={{ width: `${(counts[status] / size) * 100}%` }}
        />
      ))}
    </div>
  );
}
