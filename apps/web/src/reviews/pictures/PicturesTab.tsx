import { useEffect, useRef } from "react";
import { Notice } from "../../design/Notice.tsx";
import { useReview, useReviewPlace } from "../page/use-review.ts";
import { listPairs, type Pair } from "./list-pairs.ts";
import { NoPictures } from "./NoPictures.tsx";
import { PairFacts } from "./PairFacts.tsx";
import { PairView } from "./PairView.tsx";
import { HeldSamples, RunAgainButton } from "./RunSamples.tsx";
import { readPictureView, ViewControls } from "./ViewControls.tsx";

/** Every sample's outputs, before and after, each with its threads. */
export function PicturesTab() {
  const evidence = useReview().evidence.data;
  const [place, go] = useReviewPlace();
  const pairs = evidence ? listPairs(evidence) : [];
  if (pairs.length === 0) return <NoPictures />;
  return (
    <div className="space-y-4 [--stage:max(16rem,min(36rem,100dvh-23rem))]">
      <div className="top-12 z-10 -mx-1 -mt-2 mb-2 flex flex-wrap items-center gap-2 bg-ground px-1 py-2 sm:sticky">
        <ViewControls files={pairs.map(({ files }) => files)} view={readPictureView(place)} onChange={go} withZoom />
        <span className="mr-auto text-faint text-xs max-md:invisible max-md:w-0 max-md:truncate">
          {evidence?.seen.before && "Both sides have the same sample, seeds and backend, and their own defaults."}
        </span>
        <RunAgainButton />
      </div>
      <HeldSamples />
      {evidence?.improvised && (
        <Notice tone="info">
          This template has no samples, so its defaults were run. Add some in the editor to see more of each change.
        </Notice>
      )}
      {pairs.map((pair) => (
        <PairCard key={pair.key} pair={pair} />
      ))}
    </div>
  );
}

function PairCard({ pair }: { pair: Pair }) {
  const [place] = useReviewPlace();
  const isTarget = place.pair === pair.key;
  const card = useRef<HTMLElement>(null);
  useEffect(() => void (isTarget && card.current?.scrollIntoView({ block: "nearest" })), [isTarget]);
  return (
    <section ref={card} aria-label={pair.title} className="card scroll-mt-28 scroll-mb-4 overflow-hidden">
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1 border-b px-4 py-2.5">
        <h2 className="max-w-full truncate font-semibold">{pair.title}</h2>
        <span className="mr-auto text-faint text-xs">{pair.sample.backend && `on ${pair.sample.backend}`}</span>
        <PairFacts pair={pair} />
      </div>
      <PairView pair={pair} {...readPictureView(place)} withThreads />
    </section>
  );
}
