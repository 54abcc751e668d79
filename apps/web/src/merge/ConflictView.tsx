import type { Choice, Conflict, ConflictKind } from "@gesso/graph-core/compare";
import { Notice } from "../design/Notice.tsx";
import { explainConflict } from "./explain-conflict.ts";
import { OwnValue } from "./OwnValue.tsx";
import { SideCanvas } from "./SideCanvas.tsx";
import { SideCard } from "./SideCard.tsx";
import type { Merge, Preview } from "./use-merge.ts";

interface ConflictViewProps {
  merge: Merge;
  preview: Preview;
  conflict: Conflict;
  onSettled: () => void;
}

/** These lie in how two edits meet, and what the base had adds nothing. */
const ABOUT_BOTH = new Set<ConflictKind>(["removed", "cycle", "ambiguous", "orphan"]);

const SIDES = ["ours", "theirs"] as const;

/** One conflict: what each side did, in words and on its canvas, and the ways to settle it. */
export function ConflictView({ merge, preview, conflict, onSettled }: ConflictViewProps) {
  const { title, base, ours, theirs } = conflict;
  const standing = merge.standing(conflict);
  const choice = merge.choiceFor(conflict);
  const choose = (next: Choice) => {
    merge.choose([conflict], next);
    onSettled();
  };
  const hasStart = base.value !== undefined || !ABOUT_BOTH.has(conflict.kind);
  const isOnCanvas = [base, ours, theirs].some(({ place }) => place);
  return (
    <section aria-label="Conflict" className="flex min-w-0 flex-1 flex-col gap-3 p-4 sm:px-5 lg:overflow-y-auto">
      <div className="wrap-anywhere">
        <p className="text-faint text-xs">
          Conflict {preview.conflicts.indexOf(conflict) + 1} of {preview.conflicts.length}
        </p>
        <h2 data-step tabIndex={-1} className="font-semibold text-lg/7 outline-none">
          {title}
        </h2>
        <p className="text-soft">{explainConflict(conflict, merge.names)}</p>
      </div>
      {standing === "stale" && (
        <Notice tone="warn">
          This has changed since you chose. Your choice is marked: confirm it, or make another.
        </Notice>
      )}
      {hasStart && (
        <p className="flex gap-3 rounded-lg bg-wash px-3 py-2">
          <span className="flex-none text-soft">
            {merge.isRevert ? "The reverted revision had" : "Both began from"}
          </span>
          <span title={typeof base.value === "string" ? base.value : undefined} className="wrap-anywhere line-clamp-2">
            {typeof base.value === "string" && base.value ? base.value : base.summary}
          </span>
        </p>
      )}
      <div
        className={`grid gap-x-3 sm:grid-cols-2 ${isOnCanvas ? "flex-1 sm:grid-rows-[auto_minmax(15rem,1fr)]" : ""} max-sm:gap-y-3`}
      >
        {SIDES.map((side) => (
          <SideCard
            key={side}
            name={merge.names[side]}
            revision={preview[side]}
            stance={conflict[side]}
            base={base}
            isChosen={choice === side}
            isStale={standing === "stale"}
            isBusy={merge.query.isPlaceholderData}
            onChoose={() => choose(side)}
          >
            {isOnCanvas && <SideCanvas preview={preview} side={side} name={merge.names[side]} conflict={conflict} />}
          </SideCard>
        ))}
      </div>
      {conflict.editable && <OwnValue key={conflict.id} conflict={conflict} choice={choice} onChoose={choose} />}
    </section>
  );
}
