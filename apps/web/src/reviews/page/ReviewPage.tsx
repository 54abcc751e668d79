import type { ReviewView } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import { useParams } from "@tanstack/react-router";
import clsx from "clsx";
import { lazy, Suspense } from "react";
import { Skeleton } from "../../design/Skeleton.tsx";
import { DiffSkeleton } from "../../diff/DiffSkeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState, NotFoundPage } from "../../shell/ErrorState.tsx";
import { useTitle } from "../../shell/Page.tsx";
import { MergeBox } from "../decision/MergeBox.tsx";
import { PicturesCard } from "../pictures/PicturesCard.tsx";
import { PicturesTab } from "../pictures/PicturesTab.tsx";
import { AppsCard } from "../summary/AppsCard.tsx";
import { ChangesCard } from "../summary/ChangesCard.tsx";
import { Conversation } from "../timeline/Conversation.tsx";
import { CommitsTab } from "./CommitsTab.tsx";
import { MovedOn } from "./MovedOn.tsx";
import { ReviewHeader } from "./ReviewHeader.tsx";
import { ReviewTabs, useTab } from "./ReviewTabs.tsx";
import { useReading } from "./use-reading.ts";
import { ReviewContext } from "./use-review.ts";

const GraphTab = lazy(async () => ({ default: (await import("../graph/GraphTab.tsx")).GraphTab }));

const COLUMN = "mx-auto w-full max-w-360 px-3 sm:px-6";
const OVERVIEW =
  "grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_25rem] lg:grid-rows-[auto_1fr] lg:gap-5";

/** One review: what it does to the pictures, the graph and the apps, what was said of it, and its merge. */
export function ReviewPage() {
  const { number } = useParams({ from: "/app/reviews/$number" });
  const isNumber = /^[1-9]\d{0,8}$/.test(number);
  // Nothing is kept from an earlier visit, so that the page opens on the latest commit.
  const query = useQuery(
    useTRPC().reviews.get.queryOptions({ number: Number(number) }, { enabled: isNumber, gcTime: 0 }),
  );
  if (!isNumber) return <NotFoundPage />;
  if (query.data) return <Review key={number} review={query.data} />;
  if (query.error) return <ErrorState error={query.error} onRetry={query.refetch} />;
  return (
    <div className={clsx(COLUMN, "space-y-6 pt-6")}>
      <Skeleton className="h-24 max-w-xl" />
      <div className={OVERVIEW}>
        <Skeleton count={2} className="h-96" />
      </div>
    </div>
  );
}

function Review({ review }: { review: ReviewView }) {
  const tab = useTab();
  useTitle(`${review.title} · Review #${review.number}`);
  return (
    <ReviewContext value={useReading(review)}>
      <div className={clsx("flex flex-col", tab === "graph" && "lg:h-[calc(100dvh-3rem)]")}>
        <div className="flex-none border-b">
          <div className={COLUMN}>
            <ReviewHeader />
            <ReviewTabs />
          </div>
        </div>
        {tab === "graph" ? (
          <div className="flex min-h-0 flex-1 flex-col lg:flex-row">
            <Suspense fallback={<DiffSkeleton />}>
              <GraphTab />
            </Suspense>
          </div>
        ) : (
          <div className={clsx(COLUMN, "pt-4 pb-20 sm:pt-5")}>
            {tab === "pictures" ? <PicturesTab /> : tab === "commits" ? <CommitsTab /> : <Overview />}
          </div>
        )}
      </div>
      <MovedOn />
    </ReviewContext>
  );
}

function Overview() {
  return (
    <div className={OVERVIEW}>
      <PicturesCard />
      <div className="space-y-4 lg:row-span-2">
        <ChangesCard />
        <AppsCard />
        <MergeBox />
      </div>
      <Conversation />
    </div>
  );
}
