import clsx from "clsx";
import type { ComponentProps } from "react";
import type { Point } from "./SpotPicker.tsx";

interface PinProps extends ComponentProps<"button"> {
  at: Point;
  isOn: boolean;
  /** It is resolved, or was placed on an earlier picture. */
  isPast?: boolean;
}

/** Marks a spot on a picture with its lower left corner. */
export function Pin({ at, isOn, isPast, ...rest }: PinProps) {
  return (
    <button
      type="button"
      {...rest}
      style={{ left: `${at.x * 100}%`, top: `${at.y * 100}%` }}
      className={clsx(
        "absolute grid size-6 origin-bottom-left -translate-y-full animate-appear place-items-center rounded-full rounded-bl-none border-2 border-on-action font-semibold text-on-action text-xs shadow-float transition-transform hover:scale-115",
        isPast ? "border-dashed bg-on-mark" : "bg-action",
        isOn && "z-1 scale-125",
      )}
    />
  );
}
