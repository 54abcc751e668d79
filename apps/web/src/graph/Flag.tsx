import clsx from "clsx";

/** A word above a node. */
export function Flag({ className, children }: { className: string; children: string }) {
  return (
    <span className={clsx("rounded-sm px-1.5 font-semibold text-[11px]/4.5 text-ground", className)}>{children}</span>
  );
}
