import clsx from "clsx";
import { useState } from "react";
import { Thumbnail } from "../../runs/Thumbnail.tsx";
import { useReview, useReviewPlace } from "../page/use-review.ts";
import { distanceOf, formatShare, listPairs, type Pair } from "./list-pairs.ts";
import { NoPictures } from "./NoPictures.tsx";
import { PairFacts } from "./PairFacts.tsx";
import { PairView } from "./PairView.tsx";
import { HeldSamples } from "./RunSamples.tsx";
import { readPictureView, ViewControls } from "./ViewControls.tsx";

/** The pair that changed most, with the others to choose from. */
export function PicturesCard() {
  const evidence = useReview().evidence.data;
  const [search, goTo] = useReviewPlace();
  const view = readPictureView(search);
  const { mode } = view;
  const [chosen, choose] = useState<string>();
  const pairs = evidence ? listPairs(evidence) : [];
  const [lead] = evidence?.pending ? pairs : pairs.toSorted((a, b) => distanceOf(b) - distanceOf(a));
  const pair = pairs.find(({ key }) => key === chosen) ?? lead;
  return (
    <section aria-label="Before and after" className="card flex min-w-0 flex-col overflow-hidden [--stage:21rem]">
      <div className="flex min-h-12 flex-wrap items-center gap-x-2 gap-y-1 border-b py-2 pr-2 pl-4">
        <h2 className="font-semibold">Pictures</h2>
        <span className="min-w-0 flex-1 truncate text-faint">{pair?.title}</span>
        <ViewControls files={pairs.map(({ files }) => files)} view={view} onChange={goTo} />
      </div>
      <HeldSamples className="m-3" />
      {pair ? (
        <>
          {/* Whoever has begun to work on a pair keeps it, whatever else finishes. */}
          <div onFocus={() => choose(pair.key)} role="none">
            <PairView key={pair.key} pair={pair} mode={mode} zoom={1} />
          </div>
          <div className="border-t px-4 py-2.5 has-[>:empty]:hidden">
            <PairFacts pair={pair} />
          </div>
        </>
      ) : (
        <NoPictures />
      )}
      {pairs.length > 1 && (
        <div className="flex gap-1 overflow-x-auto border-t p-2">
          {pairs.map((each) => (
            <PairChip key={each.key} pair={each} isOn={each === pair} onChoose={() => choose(each.key)} />
          ))}
        </div>
      )}
    </section>
  );
}

function PairChip({ pair, isOn, onChoose }: { pair: Pair; isOn: boolean; onChoose: () => void }) {
  const file = pair.files?.after ?? pair.files?.before;
  return (
    <button
      type="button"
      aria-pressed={isOn}
      onClick={onChoose}
      className={clsx(
        "flex max-w-52 flex-none items-center gap-2 rounded-lg p-1 pr-3 text-left text-xs -outline-offset-2",
        isOn ? "bg-wash ring-1 ring-edge ring-inset" : "hover:bg-wash",
      )}
    >
      <span className="linen size-9 flex-none overflow-hidden rounded-md">
        {file && <Thumbnail file={file} pixels={96} />}
      </span>
      <span className="min-w-0">
        <span className="block truncate font-medium">{pair.title}</span>
        <span className="block truncate text-soft tabular-nums">{summarise(pair)}</span>
      </span>
    </button>
  );
}

function summarise(pair: Pair): string {
  const { sample, files } = pair;
  if (sample.after.run?.error) return "Failed";
  if (sample.held) return "Waits for a click";
  if (!files?.after) return files && sample.after.run?.status === "succeeded" ? "Gone" : "No result yet";
  if (!files.before) return "Only after";
  if (distanceOf(pair) === 0) return "Identical";
  return files.likeness ? `${formatShare(files.likeness.similarity)} similar` : "Differs";
}
