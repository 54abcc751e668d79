import clsx from "clsx";
import { OldAndNew, WordDiff } from "../design/WordDiff.tsx";
import { keepWheel } from "./keep-wheel.ts";
import { SIZE, type ValueChange, type Widget } from "./view.ts";

/** A widget that shows its old and new values in place of its one. */
export function ChangedWidget({ widget, change }: { widget: Widget; change: ValueChange }) {
  const { label, y, height } = widget;
  const box = "absolute inset-x-2.5 rounded-md bg-raised text-ink ring-1 ring-mark";
  if (change.words) {
    return (
      <div
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
        tabIndex={0}
        onWheelCapture={keepWheel}
        className={clsx(box, "overflow-y-auto px-2 py-1")}
        style={{ top: y, height }}
      >
        <WordDiff words={change.words} />
      </div>
    );
  }
  const isStacked = height > SIZE.widget;
  return (
    <div
      className={clsx(
        box,
        "flex pr-0.5 pl-2",
        isStacked ? "flex-col justify-center" : "items-center justify-between gap-2",
      )}
      style={{ top: y, height }}
    >
      <span className="truncate font-medium">{label}</span>
      <span
        className={clsx(
          "flex min-w-0 *:truncate",
          isStacked ? "-ml-1 flex-col items-start gap-px *:max-w-full" : "flex-none items-center gap-1",
        )}
      >
        <OldAndNew {...change} isStacked={isStacked} />
      </span>
    </div>
  );
}
