import type { ReactNode } from "react";
import { useTitle } from "./Page.tsx";

interface PageBarProps {
  title: string;
  /** A link to the page above this one. */
  parent: ReactNode;
  badges?: ReactNode;
  children: ReactNode;
}

/** The head of a page about one thing: where it is, its state and its actions. */
export function PageBar({ title, parent, badges, children }: PageBarProps) {
  useTitle(title);
  return (
    <div className="flex min-h-14 flex-none flex-wrap items-center gap-x-3 gap-y-2 border-b px-4 py-2.5 sm:px-5">
      <div className="flex min-w-0 max-w-full items-baseline gap-2 lg:max-w-[40%]">
        <span className="max-w-48 flex-none truncate text-faint *:-outline-offset-2 *:hover:text-ink">{parent}</span>
        <span aria-hidden="true" className="text-edge">
          /
        </span>
        <h1 title={title} className="truncate pt-0.5 font-display font-medium text-[1.375rem]/7 tracking-tight">
          {title}
        </h1>
      </div>
      <div className="mr-auto flex min-w-0 flex-wrap items-center gap-2">{badges}</div>
      <div className="flex flex-wrap items-center gap-2">{children}</div>
    </div>
  );
}
