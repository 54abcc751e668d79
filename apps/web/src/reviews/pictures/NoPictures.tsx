import { Images } from "lucide-react";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { useReview } from "../page/use-review.ts";
import { RunAgainButton } from "./RunSamples.tsx";

/** Stands in for the pictures while they are on their way, or if there are none. */
export function NoPictures() {
  const { review, evidence, isBehind } = useReview();
  const { data, error, refetch } = evidence;
  if (!data && error) return <ErrorState error={error} onRetry={refetch} />;
  if (!isBehind && (!data || data.pending)) {
    return (
      <div className="mx-auto grid w-full max-w-2xl grid-cols-2 gap-3 p-4">
        <Skeleton count={2} className="aspect-square" />
      </div>
    );
  }
  return (
    <EmptyState icon={Images} title="No pictures" action={review.conflicts === 0 && <RunAgainButton />}>
      {isBehind
        ? "The review has moved on. Show the new changes to see their pictures."
        : review.conflicts > 0
          ? "The samples run once the conflicts are settled."
          : "No sample was run for these revisions."}
    </EmptyState>
  );
}
