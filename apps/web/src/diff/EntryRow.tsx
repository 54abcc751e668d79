import clsx from "clsx";
import { type KeyboardEvent, type ReactNode, use, useEffect, useRef } from "react";
import { DiffNotes } from "./diff-notes.ts";
import { type Entry, nodeOf } from "./entry.ts";
import { unescapeQuotes } from "./unescape-quotes.ts";
import { ValueLine } from "./ValueLine.tsx";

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

/** One change in the list. Selected, it shows all of a long text. */
export function EntryRow({ entry, heading, isAlone, isSelected, isTabStop, onSelect, onKeyDown }: EntryRowProps) {
  const { text, tab, wire, value = wire } = entry;
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!isSelected) return;
    if (document.activeElement?.hasAttribute("data-entry")) button.current?.focus({ preventScroll: true });
    button.current?.scrollIntoView({ block: "nearest" });
  }, [isSelected]);
  const isOneLine = heading && text === tab;
  const notes = use(DiffNotes);
  const subject = nodeOf(entry);
  const row = (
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
        <ValueLine value={value} isWire={value === wire} isWhole={isSelected} />
      ) : (
        <span className={clsx(isOneLine && "flex-none text-xs")}>{unescapeQuotes(isAlone ? entry.summary : text)}</span>
      )}
    </button>
  );
  if (!notes || !subject) return row;
  return (
    <div className="flex items-end gap-1 *:first:min-w-0 *:last:not-first:mb-0.5">
      {row}
      {notes(subject.era, subject.site, "row")}
    </div>
  );
}
