/** In the picture's pixels. */
export type Point = [x: number, y: number];

/** One movement of the brush or the eraser. */
export interface Stroke {
  points: Point[];
  size: number;
  erases: boolean;
}

/** One thing that was done to a mask, and can be undone. */
export type MaskStep = Stroke | "clear" | "invert";

const PAINT = "#ff2d95";

/** Does one step to a mask, which is held in a canvas's alpha. */
export function drawStep(context: CanvasRenderingContext2D, step: MaskStep): void {
  const { width, height } = context.canvas;
  context.fillStyle = context.strokeStyle = PAINT;
  if (typeof step === "string") {
    context.globalCompositeOperation = step === "clear" ? "destination-out" : "xor";
    context.fillRect(0, 0, width, height);
    return;
  }
  const [first, ...rest] = step.points;
  if (!first) return;
  context.globalCompositeOperation = step.erases ? "destination-out" : "source-over";
  context.lineCap = context.lineJoin = "round";
  context.lineWidth = step.size;
  context.beginPath();
  context.moveTo(...first);
  // A line of no length draws nothing, where a tap should leave a dot.
  context.lineTo(first[0] + 0.01, first[1]);
  for (const point of rest) context.lineTo(...point);
  context.stroke();
}

/** Draws a mask afresh, from what it was when it was opened. */
export function drawMask(context: CanvasRenderingContext2D, start: ImageData | undefined, steps: MaskStep[]): void {
  context.reset();
  if (start) {
    context.putImageData(start, 0, 0);
    context.globalCompositeOperation = "source-in";
    context.fillStyle = PAINT;
    context.fillRect(0, 0, start.width, start.height);
  }
  for (const step of steps) drawStep(context, step);
}
