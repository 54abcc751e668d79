import clsx from "clsx";
import { Cable } from "lucide-react";
import { OldAndNew, WordDiff } from "../design/WordDiff.tsx";
import { condense } from "./condense.ts";
import type { Entry } from "./entry.ts";

interface ValueLineProps {
  value: NonNullable<Entry["value"]>;
  isWire?: boolean;
  /** Shows all of a text, and not only what is near its changes. */
  isWhole?: boolean;
}

/** About how many letters fit beside each other. */
const LINE = 36;

/** A name with its old and new values, in the list. */
export function ValueLine({ value: { label, from, to, words }, isWire, isWhole }: ValueLineProps) {
  const isLong = [label, from, to].join("").length > LINE;
  return (
    <span className="flex flex-wrap items-center gap-x-1 gap-y-0.5">
      {isWire && <Cable size={13} aria-label="wire to" className="text-faint" />}
      <span className="mr-1">{label}</span>
      {words ? (
        <span className="w-full text-ink text-xs/4.5">
          <WordDiff words={isWhole ? words : condense(words, LINE)} />
        </span>
      ) : (
        <span
          className={clsx("flex", isLong ? "w-full flex-col items-start gap-0.5 text-xs/4.5" : "items-center gap-1")}
        >
          <OldAndNew from={from} to={to} isStacked={isLong} />
        </span>
      )}
    </span>
  );
}
