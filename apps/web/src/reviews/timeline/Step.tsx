import type { ReviewView, TimelineEntry } from "@gesso/api";
import clsx from "clsx";
import { History } from "lucide-react";
import { Age } from "../../design/Age.tsx";
import { Badge } from "../../design/Badge.tsx";
import { shortHash } from "../../design/format.ts";
import { splitMessage } from "../../history/log-entry.ts";
import { Prose } from "../Prose.tsx";
import { seenKey, useReview } from "../page/use-review.ts";
import { describeStep } from "./describe-step.ts";

/** One step of a review's timeline, with the words or commits that came with it. */
export function Step({ step }: { step: TimelineEntry }) {
  const { review } = useReview();
  const { icon: Icon, color = "text-faint", who, text } = describeStep(step, review);
  const words = step.type === "opened" ? review.description : step.type === "verdict" && step.body;
  return (
    <div className="flex gap-2.5 pl-2.5">
      <span
        className={clsx("grid size-6 flex-none place-items-center rounded-full border border-edge bg-surface", color)}
      >
        <Icon size={13} />
      </span>
      <div className="wrap-anywhere min-w-0 flex-1 pt-0.5">
        <p className="text-soft">
          {who && <b className="font-medium text-ink">{who} </b>}
          {text}
          <span className="mx-2 text-faint text-xs">
            <Age at={step.time} />
          </span>
          {isStale(step, review) && (
            <Badge icon={History} title="The review has changed since.">
              Stale
            </Badge>
          )}
        </p>
        {words && (
          <div className="card mt-1.5 rounded-lg px-3 py-2.5">
            <Prose text={words} />
          </div>
        )}
        {step.type === "pushed" &&
          step.commits.map(({ revision, message }) => (
            <p key={revision} className="mt-0.5 flex items-baseline gap-2">
              <code className="flex-none text-faint text-xs">{shortHash(revision)}</code>
              <span className="truncate">{splitMessage(message).subject}</span>
            </p>
          ))}
      </div>
    </div>
  );
}

function isStale(step: TimelineEntry, { seen, stances }: ReviewView): boolean {
  if (!("seen" in step) || seenKey(step.seen) === seenKey(seen)) return false;
  // A request for changes outlasts other people's merges.
  return !stances.some(
    ({ id, revision, verdict, discounted }) =>
      step.type === "verdict" &&
      id === step.actor?.id &&
      verdict === step.verdict &&
      revision === step.seen.after &&
      discounted !== "stale",
  );
}
