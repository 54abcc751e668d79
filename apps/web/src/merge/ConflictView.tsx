import type { Choice, ConflictKind } from "@gesso/graph-core/compare";
import { SIDES } from "@gesso/graph-core/compare";
import { useState } from "react";
import { Notice } from "../design/Notice.tsx";
import { unescapeQuotes } from "../diff/unescape-quotes.ts";
import { CameraRig } from "../graph/use-camera-link.ts";
import { explainConflict } from "./explain-conflict.ts";
import { OwnValue } from "./OwnValue.tsx";
import { SideCanvas } from "./SideCanvas.tsx";
import { SideCard } from "./SideCard.tsx";
import type { Preview, PreviewedConflict, Settling } from "./use-settling.ts";
import { useSideAims } from "./use-side-aims.ts";

interface ConflictViewProps {
  merge: Settling;
  preview: Preview;
  conflict: PreviewedConflict;
  onSettled: () => void;
}

/** These lie in how two edits meet, and what the base had adds nothing. */
const ABOUT_BOTH = new Set<ConflictKind>(["removed", "cycle", "ambiguous", "orphan"]);

/** One conflict: what each side did, in words and on its canvas, and the ways to settle it. */
export function ConflictView({ merge, preview, conflict, onSettled }: ConflictViewProps) {
  const { title, base } = conflict;
  const standing = merge.standing(conflict);
  const choose = (next: Choice) => {
    merge.choose([conflict], next);
    onSettled();
  };
  const hasStart =
    base.value !== undefined || (!ABOUT_BOTH.has(conflict.kind) && !["", "as it was"].includes(base.summary));
  const aims = useSideAims(preview, conflict);
  const isAboutAll = conflict.node === null;
  const [rig] = useState(() => new CameraRig());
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
      {standing === "overruled" && (
        <Notice tone="warn">
          Your choice for a later conflict undoes this one, so it is not in the result. To have it, choose otherwise
          there.
        </Notice>
      )}
      {hasStart && (
        <p className="flex gap-3 rounded-lg bg-wash px-3 py-2">
          <span className="flex-none text-soft">
            {merge.isRevert ? "The reverted revision had" : "Both began from"}
          </span>
          <span title={typeof base.value === "string" ? base.value : undefined} className="wrap-anywhere line-clamp-2">
            {typeof base.value === "string" && base.value ? base.value : unescapeQuotes(base.summary)}
          </span>
        </p>
      )}
      <div
        className={`grid gap-x-3 sm:grid-cols-2 ${aims ? "flex-1 sm:grid-rows-[auto_minmax(15rem,1fr)]" : ""} max-sm:gap-y-3`}
      >
        {SIDES.map((side) => (
          <SideCard
            key={side}
            merge={merge}
            conflict={conflict}
            side={side}
            revision={preview[side]}
            changes={isAboutAll ? aims?.[side].model.entries : undefined}
            onChoose={() => choose(side)}
          >
            {aims && <SideCanvas name={merge.names[side]} aim={aims[side]} rig={rig} />}
          </SideCard>
        ))}
      </div>
      {conflict.editable && <OwnValue key={conflict.id} merge={merge} conflict={conflict} onChoose={choose} />}
    </section>
  );
}
