import clsx from "clsx";
import { Plus } from "lucide-react";
import { useState } from "react";
import type { Era } from "../../diff/comparison.ts";
import { useReview, useReviewPlace } from "../page/use-review.ts";
import { Composer } from "../threads/Composer.tsx";
import { ThreadCard } from "../threads/ThreadCard.tsx";
import { isPicture, type Pair, pairKey } from "./list-pairs.ts";
import { Overlaid } from "./Overlaid.tsx";
import { Pin } from "./Pin.tsx";
import { Side } from "./Side.tsx";
import { SideLabel } from "./SideLabel.tsx";
import { type Point, SpotPicker } from "./SpotPicker.tsx";

const ERAS = ["before", "after"] as const;

interface PairViewProps {
  pair: Pair;
  mode: string;
  zoom: number;
  /** Lists its threads, where no timeline does. */
  withThreads?: boolean;
}

/** One pair, compared in the chosen way, with the pins on it and a way to add one. */
export function PairView({ pair, mode, zoom, withThreads }: PairViewProps) {
  const { review, seen, threads } = useReview();
  const [place, go] = useReviewPlace();
  const [draft, setDraft] = useState<Point & { side: Era }>();
  const { sample, files } = pair;
  const { before, after } = files ?? {};
  const pinned = threads
    .flatMap((thread) => (thread.anchor?.type === "spot" ? { thread, spot: thread.anchor } : []))
    .filter(({ spot }) => pairKey(spot) === pair.key)
    .map((each, at) => ({ ...each, pin: at + 1 }));
  const pins = (era?: Era) => (
    <>
      {pinned.map(({ thread, spot, pin }) => {
        const isOn = place.thread === String(thread.id);
        if ((era && spot.side !== era) || (thread.resolvedBy && !isOn)) return null;
        const [first] = thread.comments;
        return (
          <Pin
            key={thread.id}
            at={spot}
            isOn={isOn}
            isPast={thread.outdated || thread.resolvedBy !== null}
            aria-label={`Pin ${pin}${thread.outdated ? ", outdated" : ""}`}
            title={`${first?.author.name}: ${first?.body.slice(0, 200)}`}
            onClick={() => go({ thread: isOn ? undefined : String(thread.id) })}
          >
            {pin}
          </Pin>
        );
      })}
      {draft && (era ?? draft.side) === draft.side && (
        <Pin at={draft} isOn aria-label="Take back the new pin" onClick={() => setDraft(undefined)}>
          <Plus size={13} />
        </Pin>
      )}
    </>
  );
  const listed = withThreads ? pinned : [];

  return (
    <div className={clsx("flex flex-col", withThreads && "lg:flex-row")}>
      <div data-stage className="linen min-w-0 flex-1 px-2 pt-1.5 pb-2 sm:px-4 sm:pt-2 sm:pb-4">
        {mode !== "side" && isPicture(before) && isPicture(after) ? (
          <Overlaid
            files={files}
            label={(era) => <SideLabel pair={pair} era={era} />}
            before={before}
            after={after}
            mode={mode}
            zoom={zoom}
          >
            {pins()}
          </Overlaid>
        ) : (
          <div className="grid grid-cols-2 gap-2 sm:gap-3">
            {ERAS.map((side) => (
              <Side key={side} pair={pair} era={side} zoom={zoom}>
                <SpotPicker
                  label={`Comment on a spot of ${pair.title}, ${side}`}
                  onPick={(point) => setDraft({ ...point, side })}
                />
                {pins(side)}
              </Side>
            ))}
          </div>
        )}
      </div>
      {(draft || listed.length > 0) && (
        <div className={clsx("flex-none space-y-3 border-t p-3", withThreads && "lg:w-88 lg:border-t-0 lg:border-l")}>
          {listed.map(({ thread, pin }) => (
            <ThreadCard key={thread.id} thread={thread} pin={pin} />
          ))}
          {draft && files && (
            <Composer
              name={`spot ${pair.key}`}
              label="Comment on this spot"
              submit="Comment"
              focus={draft}
              send={({ reviews }, body) => {
                const anchor = { ...draft, sample: sample.name, output: files.name, index: files.index };
                return reviews.comment.mutate({
                  number: review.number,
                  seen,
                  anchor: { type: "spot", ...anchor },
                  body,
                });
              }}
              onClose={() => setDraft(undefined)}
            />
          )}
        </div>
      )}
    </div>
  );
}
