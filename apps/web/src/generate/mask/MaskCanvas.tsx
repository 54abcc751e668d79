import { type KeyboardEvent, type PointerEvent, type RefObject, useEffect, useRef, useState } from "react";
import { drawMask, drawStep, type MaskStep, type Point, type Stroke } from "./mask-step.ts";

interface MaskCanvasProps {
  ref: RefObject<HTMLCanvasElement | null>;
  width: number;
  height: number;
  /** The URL of the picture beneath. */
  backdrop: string | undefined;
  start: ImageData | undefined;
  steps: MaskStep[];
  brush: Omit<Stroke, "points">;
  onStroke: (stroke: Stroke) => void;
}

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** The bit of `buttons` for the eraser end of a pen. */
const PEN_ERASER = 32;

/** A mask over its picture, painted by mouse, finger, pen or keys. The parent must be a size container. */
export function MaskCanvas({ ref, width, height, backdrop, start, steps, brush, onStroke }: MaskCanvasProps) {
  const drawing = useRef<Stroke & { pointer: number }>(undefined);
  const [cursor, setCursor] = useState<Point>();
  useEffect(() => {
    const context = ref.current?.getContext("2d");
    if (context) drawMask(context, start, steps);
  }, [ref, start, steps]);

  function move(event: PointerEvent<HTMLCanvasElement>) {
    const box = event.currentTarget.getBoundingClientRect();
    const point: Point = [
      ((event.clientX - box.left) * width) / box.width,
      ((event.clientY - box.top) * height) / box.height,
    ];
    const stroke = drawing.current;
    if (stroke && stroke.pointer !== event.pointerId) return;
    setCursor(point);
    const context = event.currentTarget.getContext("2d");
    if (!stroke || !context) return;
    stroke.points.push(point);
    drawStep(context, { ...stroke, points: stroke.points.slice(-2) });
  }
  function press(event: PointerEvent<HTMLCanvasElement>) {
    const isEraser = (event.buttons & PEN_ERASER) !== 0;
    if (drawing.current || (event.button !== 0 && !isEraser)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drawing.current = { ...brush, erases: brush.erases || isEraser, points: [], pointer: event.pointerId };
    move(event);
  }
  function lift(event: PointerEvent) {
    if (drawing.current?.pointer !== event.pointerId) return;
    onStroke(drawing.current);
    drawing.current = undefined;
  }
  function onKey(event: KeyboardEvent) {
    const way = event.key === " " ? ([0, 0] as const) : ARROWS[event.key];
    if (!way) return;
    event.preventDefault();
    const from: Point = cursor ?? [width / 2, height / 2];
    const along = (at: number, by: number, end: number) => Math.min(end, Math.max(0, at + (by * brush.size) / 2));
    const to: Point = [along(from[0], way[0], width), along(from[1], way[1], height)];
    setCursor(to);
    if (event.shiftKey || event.key === " ") onStroke({ ...brush, points: [from, to] });
  }

  const share = (amount: number, of: number) => `${(100 * amount) / of}%`;
  return (
    <div
      className="checkerboard relative select-none overflow-hidden shadow-float outline-accent outline-offset-2 has-focus-visible:outline-2"
      style={{ width: `min(100cqw, ${(100 * width) / height}cqh)`, aspectRatio: `${width} / ${height}` }}
    >
      {backdrop && <img src={backdrop} alt="" className="absolute size-full" />}
      <canvas
        ref={ref}
        {...{ width, height }}
        tabIndex={0}
        aria-label="Mask. The arrow keys move the brush. Space paints, and so does Shift with an arrow."
        className="absolute size-full cursor-crosshair touch-none opacity-55 outline-none"
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={lift}
        onPointerCancel={lift}
        onPointerLeave={() => setCursor(undefined)}
        onKeyDown={onKey}
      />
      {cursor && (
        <span
          className="pointer-events-none absolute aspect-square -translate-1/2 rounded-full border border-[#ffffff] shadow-[0_0_0_1px_#00000099]"
          style={{ left: share(cursor[0], width), top: share(cursor[1], height), width: share(brush.size, width) }}
        />
      )}
    </div>
  );
}
