import { Coins, RotateCw } from "lucide-react";
import { useMe } from "../../access/use-me.ts";
import { Button } from "../../design/Button.tsx";
import { plural } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import { useReview } from "../page/use-review.ts";
import { useReviewAction } from "../use-review-action.ts";

function useRunSamples(how: { paid?: true; fresh?: true }) {
  const { review, seen, isBehind } = useReview();
  const action = useReviewAction(({ reviews }) => reviews.runSamples.mutate({ number: review.number, seen, ...how }));
  return { ...action, isOffered: useMe().can("author") && review.state === "open" && !isBehind };
}

/** Runs every sample anew, reusing nothing. */
export function RunAgainButton() {
  const { run, busy, error, isOffered } = useRunSamples({ fresh: true });
  const isPending = useReview().evidence.data?.pending;
  if (!isOffered) return null;
  return (
    <>
      <Button icon={RotateCw} busy={busy || isPending} title="Reuses no earlier result" onClick={() => run()}>
        {isPending ? "Running" : "Run again"}
      </Button>
      {error && (
        <Notice tone="bad" className="w-full">
          {error}
        </Notice>
      )}
    </>
  );
}

/** Says that samples wait because they cost money, and releases them. */
export function HeldSamples({ className }: { className?: string }) {
  const { run, busy, error, isOffered } = useRunSamples({ paid: true });
  const held = useReview().evidence.data?.samples.filter((sample) => sample.held).length;
  if (!held) return null;
  return (
    <Notice
      tone={error ? "bad" : "warn"}
      title={`${plural(held, "sample")} would call paid nodes`}
      className={className}
    >
      {error ?? "Nothing is spent until someone asks for the run."}
      {isOffered && (
        <div className="mt-2">
          <Button icon={Coins} busy={busy} onClick={() => run()}>
            Run paid samples
          </Button>
        </div>
      )}
    </Notice>
  );
}
