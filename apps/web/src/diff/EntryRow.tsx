import clsx from "clsx";
import { type KeyboardEvent, useEffect, useRef } from "react";
import { OldAndNew, WordDiff } from "../design/WordDiff.tsx";
import { condense } from "./condense.ts";
import type { Entry } from "./entry.ts";

interface EntryRowProps {
  entry: Entry;
  /** It is under no heading, so it names its node. */
  isWhole: boolean;
  isSelected: boolean;
  /** A list is one stop for Tab, and the arrow keys move within it. */
  isTabStop: boolean;
  onSelect: (entry: Entry) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** One change in the list. Selected, it shows all of a long text. */
export function EntryRow({ entry, isWhole, isSelected, isTabStop, onSelect, onKeyDown }: EntryRowProps) {
  const { value } = entry;
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!isSelected) return;
    if (document.activeElement?.hasAttribute("data-entry")) button.current?.focus({ preventScroll: true });
    button.current?.scrollIntoView({ block: "nearest" });
  }, [isSelected]);
  return (
    <li>
      <button
        ref={button}
        type="button"
        data-entry
        aria-current={isSelected}
        tabIndex={isTabStop ? 0 : -1}
        onClick={() => onSelect(entry)}
        onKeyDown={onKeyDown}
        className={clsx(
          "wrap-anywhere flex w-full scroll-my-10 flex-wrap items-center gap-x-1 gap-y-0.5 rounded-md px-2 py-1 text-left text-soft -outline-offset-2 max-lg:scroll-mt-[calc(52dvh+5.5rem)]",
          isSelected ? "bg-raised ring-[1.5px] ring-accent ring-inset" : "hover:bg-wash",
        )}
      >
        {isWhole ? entry.summary : !value ? entry.text : <span className="mr-1">{value.label}</span>}
        {value?.words ? (
          <span className="w-full text-ink text-xs/4.5">
            <WordDiff words={isSelected ? value.words : condense(value.words, 36)} />
          </span>
        ) : (
          value && <OldAndNew from={value.from} to={value.to} />
        )}
      </button>
    </li>
  );
}
