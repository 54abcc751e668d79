import { GitPullRequestArrow, GitPullRequestClosed } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { Notice } from "../../design/Notice.tsx";
import { useMayManage, useReview } from "../page/use-review.ts";
import { useReviewAction } from "../use-review-action.ts";

/** Ends a review without merging it, or takes it up again. */
export function CloseButton() {
  const { number, state } = useReview().review;
  const isOpen = state === "open";
  const action = useReviewAction(({ reviews }) => (isOpen ? reviews.close : reviews.reopen).mutate({ number }));
  if (!useMayManage() || state === "merged") return null;
  return (
    <div className="space-y-2 text-right">
      <Button
        size="sm"
        variant={isOpen ? "ghost" : "secondary"}
        icon={isOpen ? GitPullRequestClosed : GitPullRequestArrow}
        busy={action.busy}
        onClick={() => action.run()}
      >
        {isOpen ? "Close without merging" : "Reopen"}
      </Button>
      {action.error && <Notice tone="bad">{action.error}</Notice>}
    </div>
  );
}
