import { RefreshCw } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { plural } from "../../design/format.ts";
import { useReview } from "./use-review.ts";

/** Says that there is something newer than what is on show, which is never swapped under the reader's eyes. */
export function MovedOn() {
  const { review, isBehind, catchUp } = useReview();
  const move = review.timeline.findLast(({ type }) => type === "pushed" || type === "rebased");
  const what =
    move?.type === "pushed" && move.commits.length > 0
      ? `${plural(move.commits.length, "new commit")} came in.`
      : "This review has changed.";
  return (
    <div role="status" className="pointer-events-none fixed inset-x-3 bottom-5 z-30 flex justify-center">
      {isBehind && (
        <div className="pointer-events-auto flex animate-appear items-center gap-3 rounded-xl border border-accent/40 bg-raised py-2 pr-2 pl-4 shadow-float">
          <p>
            <b className="font-medium">{what}</b> <span className="text-soft">You are seeing it as it was.</span>
          </p>
          <Button variant="primary" icon={RefreshCw} onClick={catchUp}>
            Show the latest
          </Button>
        </div>
      )}
    </div>
  );
}
