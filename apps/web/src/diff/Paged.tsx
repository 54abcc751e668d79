import { type ReactNode, useState } from "react";
import { Button } from "../design/Button.tsx";

interface PagedProps<T> {
  items: T[];
  /** The index of an item that must be in the page. */
  needed: number;
  children: (item: T, at: number) => ReactNode;
}

const PAGE = 100;

/** A list that starts short, and grows on request. */
export function Paged<T extends { key: string }>({ items, needed, children }: PagedProps<T>) {
  const [asked, setAsked] = useState(PAGE);
  const count = Math.max(asked, Math.ceil((needed + 1) / PAGE) * PAGE);
  return (
    <>
      <ul>
        {items.slice(0, count).map((item, at) => (
          <li key={item.key}>{children(item, at)}</li>
        ))}
      </ul>
      {items.length > count && (
        <Button size="sm" className="mx-4 my-2" onClick={() => setAsked(count + PAGE)}>
          Show more ({items.length - count} left)
        </Button>
      )}
    </>
  );
}
