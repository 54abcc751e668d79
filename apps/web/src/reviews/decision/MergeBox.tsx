import { Skeleton } from "../../design/Skeleton.tsx";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { useReview } from "../page/use-review.ts";
import { Checks } from "./Checks.tsx";
import { CloseButton } from "./CloseButton.tsx";
import { MergeAction } from "./MergeAction.tsx";
import { Outcome } from "./Outcome.tsx";
import { Reviewers } from "./Reviewers.tsx";

/** All that decides a review: its checks, its verdicts, and the merge or what became of it. */
export function MergeBox() {
  const { review, standing } = useReview();
  const { data, error, refetch } = standing;
  return (
    <div className="space-y-2">
      <div className="card divide-y overflow-hidden">
        {data ? (
          <Checks checks={data.checks} />
        ) : error ? (
          <ErrorState error={error} onRetry={refetch} />
        ) : (
          <div className="flex items-center justify-between px-4 py-3">
            <h2 className="font-semibold">Checks</h2>
            <Skeleton className="h-4 w-24" />
          </div>
        )}
        <Reviewers />
        {review.state !== "open" ? <Outcome /> : data && <MergeAction standing={data} />}
      </div>
      <CloseButton />
    </div>
  );
}
