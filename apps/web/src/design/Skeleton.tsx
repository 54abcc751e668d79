import clsx from "clsx";

/** Grey blocks in the shape of what is loading. */
export function Skeleton({ count = 1, className }: { count?: number; className: string }) {
  return Array.from({ length: count }, (_, index) => index).map((index) => (
    <div
      key={index}
      {...(index === 0 ? { role: "status", "aria-label": "Loading" } : {})}
      className={clsx("animate-pulse rounded-xl bg-wash", className)}
    />
  ));
}
