import clsx from "clsx";
import { type ReactNode, useEffect } from "react";

/** Names the browser's tab after the page. */
export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Gesso`;
    return () => {
      document.title = "Gesso";
    };
  }, [title]);
}

interface PageProps {
  title: string;
  lead: string;
  tools?: ReactNode;
  narrow?: boolean;
  children: ReactNode;
}

/** A page that lists things, under a large title. */
export function Page({ title, lead, tools, narrow, children }: PageProps) {
  useTitle(title);
  return (
    <div className={clsx("mx-auto w-full px-4 pt-6 pb-16 sm:px-8 sm:pt-10", narrow ? "max-w-3xl" : "max-w-7xl")}>
      <div className="mb-6 flex flex-wrap items-end justify-between gap-x-6 gap-y-4">
        <div>
          <h1 className="font-display font-medium text-[2rem]/9 tracking-tight">{title}</h1>
          <p className="mt-0.5 text-base text-soft">{lead}</p>
        </div>
        {tools}
      </div>
      {children}
    </div>
  );
}
