import { type ReactNode, useState } from "react";
import { Button } from "../design/Button.tsx";

interface PagedProps<T> {
  items: T[];
  /** The index of an item that must be in the page, or -1. */
  needed: number;
  children: (item: T, earlier: T | undefined) => ReactNode;
}

const PAGE = 100;

/** A stretch of a long list, which moves to hold the item that is needed and grows on request. */
export function Paged<T extends { key: string }>({ items, needed, children }: PagedProps<T>) {
  const [{ start, end }, setRange] = useState({ start: 0, end: PAGE });
  if (needed >= 0 && (needed < start || needed >= end))
    setRange({ start: Math.max(0, needed - PAGE / 2), end: Math.max(PAGE, needed + PAGE / 2) });
  const more = (count: number, label: string, range: { start: number; end: number }) =>
    count > 0 && (
      <Button size="sm" className="mx-4 my-2" onClick={() => setRange(range)}>
        {label} ({count})
      </Button>
    );
  const shown = items.slice(start, end);
  return (
    <>
      {more(start, "Show earlier", { start: Math.max(0, start - PAGE), end })}
      <ul>
        {shown.map((item, at) => (
          <li key={item.key}>{children(item, shown[at - 1])}</li>
        ))}
      </ul>
      {more(items.length - end, "Show more", { start, end: end + PAGE })}
    </>
  );
}
