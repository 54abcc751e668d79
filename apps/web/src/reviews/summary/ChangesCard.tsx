import type { ReactNode } from "react";
import { plural } from "../../design/format.ts";
import { Skeleton } from "../../design/Skeleton.tsx";
import { ChangeGroup } from "../../diff/ChangeGroup.tsx";
import type { DiffModel } from "../../diff/diff-model.ts";
import type { Entry } from "../../diff/entry.ts";
import { unescapeQuotes } from "../../diff/unescape-quotes.ts";
import { ValueLine } from "../../diff/ValueLine.tsx";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { useChanges } from "../graph/use-changes.ts";
import { PlaceLink } from "../page/PlaceLink.tsx";
import { useReview } from "../page/use-review.ts";
import { Card } from "./Card.tsx";
import { Cautions } from "./Cautions.tsx";

const MOST_LISTED = 6;

/** The first changes to the graph in the artist's words, each a link to its node. */
export function ChangesCard() {
  const { before } = useReview().seen;
  const { model, error, refetch } = useChanges();
  const count = model?.entries.length ?? 0;
  const link = (
    <PlaceLink place={{ tab: "graph" }} className="link text-xs">
      {count > MOST_LISTED ? `See all ${count} changes` : "See the graph"}
    </PlaceLink>
  );
  return (
    <Card title="Graph" aside={link}>
      <Cautions className="mx-3 mb-3" />
      {before === null ? (
        <p className="px-4 pb-3.5 text-soft">All of it is new: no earlier revision is approved.</p>
      ) : model ? (
        <Changes model={model} />
      ) : error ? (
        <ErrorState error={error} onRetry={refetch} />
      ) : (
        <Skeleton className="mx-4 mb-4 h-14" />
      )}
    </Card>
  );
}

function Changes({ model: { groups, entries, layout } }: { model: DiffModel }) {
  if (entries.length === 0) {
    return (
      <p className="px-4 pb-3.5 text-soft">
        It runs as it did{layout.length > 0 && `, with ${plural(layout.length, "change")} to its layout`}.
      </p>
    );
  }
  const listed = new Set(entries.slice(0, MOST_LISTED));
  return (
    <div className="-mt-1 pb-1">
      {groups.map((group) => {
        const shown = group.entries.filter((entry) => listed.has(entry));
        // That a change reaches an output is no news here. That it reaches none is.
        const reach = group.reach?.outputs.length === 0 ? group.reach : undefined;
        return (
          shown.length > 0 && <ChangeGroup key={group.key} group={{ ...group, entries: shown, reach }} row={row} />
        );
      })}
    </div>
  );
}

function row({ key, value, wire, text }: Entry, heading?: ReactNode) {
  const shown = value ?? wire;
  return (
    <PlaceLink
      key={key}
      place={{ tab: "graph", change: key }}
      className="wrap-anywhere block space-y-1 rounded-md py-0.5 pr-2 pl-8.5 text-soft -outline-offset-2 hover:bg-wash"
    >
      {heading}
      {shown ? <ValueLine value={shown} isWire={!value} /> : <span className="block">{unescapeQuotes(text)}</span>}
    </PlaceLink>
  );
}
