import type { Conflict, Side } from "@gesso/graph-core/compare";
import clsx from "clsx";
import { Check, GitBranch } from "lucide-react";
import { type ReactNode, useId } from "react";
import { Button } from "../design/Button.tsx";
import { Byline, type Shown } from "../diff/Byline.tsx";
import type { Entry } from "../diff/entry.ts";
import { OverruleWarning } from "./OverruleWarning.tsx";
import { StanceText } from "./StanceText.tsx";
import { useOverruling } from "./use-overruling.ts";
import type { Settling } from "./use-settling.ts";

interface SideCardProps {
  merge: Settling;
  conflict: Conflict;
  side: Side;
  revision: Shown;
  /** The side's changes, for a conflict that is about all of them. */
  changes: Entry[] | undefined;
  onChoose: () => void;
  /** Its canvas. */
  children: ReactNode;
}

/** What one side of a conflict has, and the button that chooses it. */
export function SideCard({ merge, conflict, side, revision, changes, onChoose, children }: SideCardProps) {
  const name = merge.names[side];
  const standing = merge.standing(conflict);
  const isChosen = merge.choiceFor(conflict) === side;
  const isInForce = isChosen && standing !== "overruled";
  const { undone, isPending } = useOverruling(merge, [conflict], side);
  const warning = useId();
  const chosen = standing === "stale" ? "Confirm" : standing === "overruled" ? "Overruled" : "Chosen";
  return (
    <section
      aria-label={name}
      className={clsx(
        "card grid min-w-0 grid-cols-1 overflow-hidden sm:row-span-2 sm:grid-rows-subgrid",
        isChosen && (isInForce ? "border-accent ring-1 ring-accent" : "border-warn border-dashed"),
      )}
    >
      <div className="px-4 py-3">
        <div className="flex items-center justify-between gap-3">
          <div className="min-w-0">
            <h3 className="flex items-center gap-1.5 font-semibold">
              <GitBranch size={14} className="text-faint" />
              <span className="truncate">{name}</span>
            </h3>
            {revision.time ? <Byline of={revision} /> : <span className="block text-faint text-xs">Not committed</span>}
          </div>
          <Button
            variant={isInForce ? "primary" : "secondary"}
            icon={isInForce ? Check : undefined}
            aria-disabled={isPending || undefined}
            aria-describedby={undone.length > 0 ? warning : undefined}
            // The second half of a double click would settle the next conflict unseen.
            onClick={({ detail }) => isPending || detail > 1 || onChoose()}
          >
            {isChosen ? chosen : "Use this"}
            <span className="sr-only">: {name}</span>
          </Button>
        </div>
        <StanceText conflict={conflict} side={side} changes={changes} />
        <OverruleWarning id={warning} undone={undone} names={merge.names} />
      </div>
      {children}
    </section>
  );
}
