import clsx from "clsx";
import { VerdictButton } from "../decision/VerdictButton.tsx";
import { useChanges } from "../graph/use-changes.ts";
import { ProgressBadge } from "../ProgressBadge.tsx";
import { listPairs } from "../pictures/list-pairs.ts";
import { PlaceLink } from "./PlaceLink.tsx";
import { useReview, useReviewPlace } from "./use-review.ts";

const TABS = ["overview", "pictures", "graph", "commits"] as const;

/** The tab that the URL names. */
export function useTab(): (typeof TABS)[number] {
  const [{ tab }] = useReviewPlace();
  return TABS.find((each) => each === tab) ?? "overview";
}

/** The parts of a review, each with how much is in it, and the way to give a verdict from any of them. */
export function ReviewTabs() {
  const { review, evidence } = useReview();
  const current = useTab();
  const counts = {
    overview: undefined,
    pictures: evidence.data && listPairs(evidence.data).filter(({ files }) => files).length,
    graph: useChanges().model?.entries.length,
    commits: review.commits.length,
  };
  return (
    <div className="mt-0.5 flex items-center justify-between gap-x-3">
      <nav aria-label="Parts of the review" className="-mb-px flex min-w-0 gap-3 overflow-x-auto sm:gap-6">
        {TABS.map((tab) => (
          <PlaceLink
            key={tab}
            place={{ tab: tab === "overview" ? undefined : tab }}
            aria-current={tab === current ? "page" : undefined}
            className={clsx(
              "flex h-12 items-center gap-1.5 border-b-2 pt-0.5 font-medium capitalize -outline-offset-2",
              tab === current ? "border-accent" : "border-transparent text-faint hover:text-ink",
            )}
          >
            {tab}
            {Boolean(counts[tab]) && (
              <span className="rounded-full bg-wash px-1.5 text-soft text-xs tabular-nums max-sm:hidden">
                {counts[tab]}
              </span>
            )}
          </PlaceLink>
        ))}
      </nav>
      <div className="flex flex-none items-center gap-3">
        <span className="flex max-sm:hidden">
          <ProgressBadge review={review} />
        </span>
        <VerdictButton />
      </div>
    </div>
  );
}
