import clsx from "clsx";
import { Cable } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { OldAndNew, WordDiff } from "../design/WordDiff.tsx";
import { condense } from "./condense.ts";
import type { Entry } from "./entry.ts";

interface EntryRowProps {
  entry: Entry;
  /** The name of its node, for the first row of a group. */
  heading?: ReactNode;
  /** It is in no group, so its text names its node. */
  isAlone: boolean;
  isSelected: boolean;
  /** A list is one stop for Tab, and the arrow keys move within it. */
  isTabStop: boolean;
  onSelect: (entry: Entry) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** About how many letters fit beside each other. */
const LINE = 36;

/** One change in the list. Selected, it shows all of a long text. */
export function EntryRow({ entry, heading, isAlone, isSelected, isTabStop, onSelect, onKeyDown }: EntryRowProps) {
  const { text, tab, wire, value = wire } = entry;
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!isSelected) return;
    if (document.activeElement?.hasAttribute("data-entry")) button.current?.focus({ preventScroll: true });
    button.current?.scrollIntoView({ block: "nearest" });
  }, [isSelected]);
  const isLong = [value?.label, value?.from, value?.to].join("").length > LINE;
  const isOneLine = heading && text === tab;
  return (
    <button
      ref={button}
      type="button"
      data-entry
      aria-current={isSelected}
      tabIndex={isTabStop ? 0 : -1}
      onClick={() => onSelect(entry)}
      onKeyDown={onKeyDown}
      className={clsx(
        "wrap-anywhere flex w-full scroll-my-10 rounded-md py-1 pr-2 text-left text-soft -outline-offset-2 max-lg:scroll-mt-[calc(52dvh+3.5rem)]",
        isOneLine ? "items-center justify-between gap-2" : "flex-col gap-1",
        isAlone ? "pl-7" : "pl-8.5",
        isSelected ? "bg-raised ring-[1.5px] ring-accent ring-inset" : "hover:bg-wash",
      )}
    >
      {heading}
      {value ? (
        <span className="flex flex-wrap items-center gap-x-1 gap-y-0.5">
          {wire && <Cable size={13} aria-label="wire to" className="text-faint" />}
          <span className="mr-1">{value.label}</span>
          {value.words ? (
            <span className="w-full text-ink text-xs/4.5">
              <WordDiff words={isSelected ? value.words : condense(value.words, 36)} />
            </span>
          ) : (
            <span
              className={clsx(
                "flex",
                isLong ? "w-full flex-col items-start gap-0.5 text-xs/4.5" : "items-center gap-1",
              )}
            >
              <OldAndNew from={value.from} to={value.to} isStacked={isLong} />
            </span>
          )}
        </span>
      ) : (
        <span className={clsx(isOneLine && "flex-none text-xs")}>{isAlone ? entry.summary : text}</span>
      )}
    </button>
  );
}
