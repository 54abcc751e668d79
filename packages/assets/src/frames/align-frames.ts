import { checkSize, type Size } from "../check-size.ts";
import type { Picture } from "../order.ts";
import { HAZE } from "../pixels/has-clear-border.ts";
import { type Box, reframe } from "../pixels/reframe.ts";
import { backdropOf, boundsOf } from "./bounds-of.ts";
import type { Point } from "./sheet.ts";

/** Fainter pixels, as of a glow or a shadow, are kept but do not move the pivot. */
const FAINT = 127;

/** Which point stays still: of each subject's bounds, or with `align` off, of each whole frame. */
export interface Anchoring {
  pivot: Point;
  align: boolean;
}

/** Moves each subject by whole pixels so that their pivots meet. Frames keep their size unless a subject would be cut. */
export function alignFrames(pictures: Picture[], anchoring: Anchoring, maxPixels: number): Picture[] {
  const subjects = pictures.map((picture) => ({ picture, ...subjectOf(picture, anchoring) }));
  const drawn = subjects.flatMap(({ box, point }) => (box ? { box, point } : []));
  const across = settle(
    drawn.map(({ box, point }) => ({ from: box.left, to: box.left + box.width, at: point.x })),
    Math.max(...pictures.map(({ width }) => width)),
  );
  const down = settle(
    drawn.map(({ box, point }) => ({ from: box.top, to: box.top + box.height, at: point.y })),
    Math.max(...pictures.map(({ height }) => height)),
  );
  const size = { width: across.length, height: down.length };
  checkSize(size, maxPixels, "Aligning the frames");
  return subjects.map(({ picture, point, backdrop }) =>
    reframe(picture, { left: point.x - across.at, top: point.y - down.at, ...size }, backdrop),
  );
}

/** Where the pivot is in finished frames, as a share of their size. Steps have moved it, so it is found anew. */
export function pivotOf(frames: Picture[], size: Size, anchoring: Anchoring): Point {
  const points = frames.map((frame) => subjectOf(frame, anchoring)).flatMap(({ box, point }) => (box ? point : []));
  if (!anchoring.align || points.length === 0) return anchoring.pivot;
  return { x: median(points.map(({ x }) => x)) / size.width, y: median(points.map(({ y }) => y)) / size.height };
}

function subjectOf(picture: Picture, { pivot, align }: Anchoring) {
  const whole: Box = { left: 0, top: 0, width: picture.width, height: picture.height };
  const backdrop = backdropOf(picture);
  const box = align ? boundsOf(picture, HAZE, backdrop) : whole;
  const body = (align && !backdrop && boundsOf(picture, FAINT)) || box || whole;
  const point = { x: body.left + Math.round(pivot.x * body.width), y: body.top + Math.round(pivot.y * body.height) };
  return { box, point, backdrop };
}

/** Along one axis: the frame's length, and the pivot's place, which is as near as it can be to where most subjects had it. */
function settle(spans: { from: number; to: number; at: number }[], least: number): { length: number; at: number } {
  const before = Math.max(0, ...spans.map(({ from, at }) => at - from));
  const after = Math.max(0, ...spans.map(({ to, at }) => to - at));
  const length = Math.max(least, before + after);
  return { length, at: Math.min(Math.max(median(spans.map(({ at }) => at)), before), length - after) };
}

function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1] ?? 0;
}
