import clsx from "clsx";
import type { ReactNode } from "react";

interface CardProps {
  title: string;
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** One titled box of a review's overview. */
export function Card({ title, aside, className, children }: CardProps) {
  return (
    <section aria-label={title} className={clsx("card min-w-0", className)}>
      <div className="flex min-h-11 items-center justify-between gap-3 px-4 pt-1">
        <h2 className="font-semibold">{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}
