import { diffWords, type Stance } from "@gesso/graph-core/compare";
import clsx from "clsx";
import { Check, GitBranch } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { Button } from "../design/Button.tsx";
import { WordDiff } from "../design/WordDiff.tsx";
import { Byline, type Shown } from "../diff/Byline.tsx";
import { condense } from "../diff/condense.ts";

interface SideCardProps {
  name: string;
  revision: Shown;
  stance: Stance;
  base: Stance;
  isChosen: boolean;
  isStale: boolean;
  /** The last choice has not been answered yet, and the next conflict is about to take this one's place. */
  isBusy: boolean;
  onChoose: () => void;
  /** Its canvas. */
  children: ReactNode;
}

/** What one side of a conflict has, and the button that chooses it. */
export function SideCard({
  name,
  revision,
  stance,
  base,
  isChosen,
  isStale,
  isBusy,
  onChoose,
  children,
}: SideCardProps) {
  const [from, to] = [base.value, stance.value];
  const words = useMemo(
    () =>
      typeof from === "string" && typeof to === "string" && /\s/.test(from + to)
        ? condense(diffWords(from, to), 160)
        : undefined,
    [from, to],
  );
  return (
    <section
      aria-label={name}
      className={clsx(
        "card grid min-w-0 grid-cols-1 overflow-hidden sm:row-span-2 sm:grid-rows-subgrid",
        isChosen && "border-accent ring-1 ring-accent",
      )}
    >
      <div className="px-4 py-3">
        <div className="flex items-center justify-between gap-3">
          <div className="min-w-0">
            <h3 className="flex items-center gap-1.5 font-semibold">
              <GitBranch size={14} className="text-faint" />
              <span className="truncate">{name}</span>
            </h3>
            <Byline of={revision} />
          </div>
          <Button
            variant={isChosen ? "primary" : "secondary"}
            icon={isChosen ? Check : undefined}
            aria-disabled={isBusy || undefined}
            // The second half of a double click would settle the next conflict unseen.
            onClick={({ detail }) => isBusy || detail > 1 || onChoose()}
          >
            {!isChosen ? "Use this" : isStale ? "Confirm" : "Chosen"}
            <span className="sr-only">: {name}</span>
          </Button>
        </div>
        {words ? (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
          <p tabIndex={0} className="mt-3 max-h-44 overflow-y-auto">
            <WordDiff words={words} />
          </p>
        ) : (
          <p
            className={clsx(
              "wrap-anywhere mt-3 font-medium",
              typeof to === "number" ? "text-xl" : "text-base",
              to === undefined && "first-letter:uppercase",
            )}
          >
            {stance.summary}
          </p>
        )}
      </div>
      {children}
    </section>
  );
}
