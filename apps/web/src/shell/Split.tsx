import type { ReactNode } from "react";
import { Skeleton } from "../design/Skeleton.tsx";

/** Fills the window below the top bar on a wide screen, where panels scroll by themselves, and flows on a narrow one. */
export function Split({ bar, children }: { bar: ReactNode; children: ReactNode }) {
  return (
    <div className="flex flex-col lg:h-[calc(100dvh-3rem)]">
      {bar}
      <div className="flex min-h-0 flex-1 flex-col lg:flex-row">{children}</div>
    </div>
  );
}

/** A split page while it loads. */
export function SplitSkeleton({ panel }: { panel: "left" | "right" }) {
  const bar = (
    <div className="flex h-14 flex-none items-center border-b px-5">
      <Skeleton className="h-5 w-56" />
    </div>
  );
  return (
    <Split bar={bar}>
      <div className="min-h-64 flex-1 bg-sunken" />
      <div className={`space-y-4 bg-surface p-5 lg:w-96 ${panel === "left" ? "-order-1" : ""}`}>
        <Skeleton count={4} className="h-14" />
      </div>
    </Split>
  );
}
