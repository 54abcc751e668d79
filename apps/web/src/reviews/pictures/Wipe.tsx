import { ChevronsLeftRight } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, useState } from "react";
import { Layer } from "./Frame.tsx";

const STEPS = new Map([
  ["ArrowLeft", -2],
  ["ArrowDown", -2],
  ["ArrowRight", 2],
  ["ArrowUp", 2],
  ["PageDown", -10],
  ["PageUp", 10],
  ["Home", -100],
  ["End", 100],
]);

/** Two pictures in one frame, parted by a line that can be dragged. */
export function Wipe({ before, after, isZoomed }: { before: string; after: string; isZoomed: boolean }) {
  const [at, setAt] = useState(50);
  const move = (to: number) => setAt(Math.min(100, Math.max(0, to)));
  const follow = ({ currentTarget, clientX }: PointerEvent) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    move((100 * (clientX - left)) / width);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = STEPS.get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    move(at + step);
  };
  return (
    <div
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        // A finger may be about to scroll.
        if (event.pointerType !== "touch") follow(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
      className={`absolute inset-0 cursor-ew-resize ${isZoomed ? "" : "touch-pan-y"}`}
    >
      <Layer src={after} alt="After" />
      <div className="absolute inset-0" style={{ clipPath: `inset(0 ${100 - at}% 0 0)` }}>
        <Layer src={before} alt="Before" />
      </div>
      <div
        role="slider"
        tabIndex={0}
        aria-label="Line between before and after"
        aria-valuenow={Math.round(at)}
        aria-valuetext={`${Math.round(at)}% before`}
        onKeyDown={onKeyDown}
        style={{ left: `${at}%` }}
        className="group absolute inset-y-0 grid w-8 -translate-x-1/2 touch-none place-items-center outline-none"
      >
        <span className="absolute inset-y-0 w-0.5 bg-on-action shadow-[0_0_0_1px_#0003]" />
        <span className="relative grid size-8 place-items-center rounded-full bg-on-action text-on-mark shadow-float outline-action outline-offset-2 group-focus-visible:outline-3">
          <ChevronsLeftRight size={16} />
        </span>
      </div>
    </div>
  );
}
