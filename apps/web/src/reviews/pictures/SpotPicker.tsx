import { Crosshair } from "lucide-react";
import { type KeyboardEvent, type MouseEvent, useState } from "react";

/** A place on a picture, in fractions of its width and height. */
export interface Point {
  x: number;
  y: number;
}

const MOVES = new Map([
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
]);

const inside = (fraction: number) => Math.round(Math.min(1, Math.max(0, fraction)) * 1e4) / 1e4;

/** Covers a picture, so that a spot on it can be chosen: by a click, or with the arrow keys and Enter. */
export function SpotPicker({ label, onPick }: { label: string; onPick: (point: Point) => void }) {
  const [aim, setAim] = useState({ x: 0.5, y: 0.5 });
  const onKeyDown = (event: KeyboardEvent) => {
    const move = MOVES.get(event.key);
    if (!move) return;
    event.preventDefault();
    const stride = event.shiftKey ? 0.01 : 0.05;
    setAim({ x: inside(aim.x + move.x * stride), y: inside(aim.y + move.y * stride) });
  };
  const onClick = ({ detail, clientX, clientY, currentTarget }: MouseEvent) => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    onPick(detail === 0 ? aim : { x: inside((clientX - left) / width), y: inside((clientY - top) / height) });
  };
  return (
    <button
      type="button"
      aria-label={label}
      aria-description={`${Math.round(aim.x * 100)}% across, ${Math.round(aim.y * 100)}% down. Arrow keys aim.`}
      onKeyDown={onKeyDown}
      onClick={onClick}
      className="group absolute inset-0 cursor-crosshair! rounded-md"
    >
      <span
        style={{ left: `${aim.x * 100}%`, top: `${aim.y * 100}%` }}
        className="absolute hidden -translate-1/2 rounded-full bg-on-action/80 text-on-mark shadow-float group-focus-visible:block"
      >
        <Crosshair size={24} />
      </span>
      <span className="absolute bottom-2 left-1/2 -translate-x-1/2 whitespace-nowrap rounded-full bg-on-mark px-2.5 py-0.5 text-on-action text-xs opacity-0 transition-opacity group-hover:opacity-90 group-focus-visible:opacity-90">
        <span className="group-focus-visible:hidden">Click a spot to comment</span>
        <span className="hidden group-focus-visible:inline">Arrows aim, Enter pins</span>
      </span>
    </button>
  );
}
