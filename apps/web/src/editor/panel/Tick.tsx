import clsx from "clsx";
import type { ReactNode } from "react";

interface TickProps {
  checked: boolean;
  className?: string;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

/** A checkbox with its label. */
export function Tick({ checked, className, onChange, children }: TickProps) {
  return (
    <label className={clsx("flex min-h-6 cursor-pointer items-center gap-2", className)}>
      <input
        type="checkbox"
        className="size-3.5 flex-none"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span className="wrap-anywhere min-w-0">{children}</span>
    </label>
  );
}
