import { Link } from "@tanstack/react-router";
import { Age } from "../design/Age.tsx";
import { Badge } from "../design/Badge.tsx";
import { PlaceholderMark, STATUSES } from "../runs/RunBadges.tsx";
import { Thumbnail } from "../runs/Thumbnail.tsx";
import type { Answers } from "../shell/api.ts";
import { BatchMeter } from "./BatchMeter.tsx";
import { describeProgress, nameOf } from "./batch.ts";

/** A batch in the list, under its first results. */
export function BatchCard({ batch }: { batch: Answers["batches"]["list"]["items"][number] }) {
  const { label, ...look } = STATUSES[batch.status];
  return (
    <Link
      to="/batches/$id"
      params={{ id: batch.id }}
      className="card block min-w-0 overflow-hidden transition hover:border-faint"
    >
      <div className="relative grid grid-cols-4 gap-px border-b bg-line">
        {[0, 1, 2, 3].map((place) => (
          <div key={place} className="linen aspect-square overflow-hidden">
            {batch.covers[place] && <Thumbnail file={batch.covers[place]} pixels={240} />}
          </div>
        ))}
        {batch.placeholder && <PlaceholderMark />}
      </div>
      <div className="space-y-2 px-4 py-3">
        <div>
          <div className="flex items-center justify-between gap-2">
            <h2 className="truncate font-medium text-base">{batch.title}</h2>
            <Badge {...look}>{label}</Badge>
          </div>
          <p className="truncate text-faint text-xs">
            {nameOf(batch)} · {batch.caller} · <Age at={batch.createdAt} />
          </p>
        </div>
        <BatchMeter batch={batch} />
        <p className="truncate text-soft text-xs tabular-nums">{describeProgress(batch)}</p>
      </div>
    </Link>
  );
}
