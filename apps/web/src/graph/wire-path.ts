import type { Box } from "@gesso/graph-core";
import { boundsOf } from "./framing.ts";
import type { Point } from "./view.ts";

/** ComfyUI's spline through some points, as an SVG path. */
export function wirePath(points: Point[]): string {
  return points
    .map((to, index) => {
      const from = points[index - 1];
      if (!from) return `M${to.x} ${to.y}`;
      const pull = pullBetween(from, to);
      return `C${from.x + pull} ${from.y} ${to.x - pull} ${to.y} ${to.x} ${to.y}`;
    })
    .join("");
}

/** Points on that spline, about a socket's height apart, and never very many. */
export function pointsAlong(points: Point[]): Point[] {
  return points.flatMap((to, index) => {
    const from = points[index - 1];
    if (!from) return to;
    const pull = pullBetween(from, to);
    const count = Math.min(2 * Math.ceil(pull / 10), 64);
    return Array.from({ length: count }, (_, at) => {
      const t = (at + 1) / count;
      const eased = t * t * (3 - 2 * t);
      const swing = 3 * t * (1 - t) * (1 - 2 * t) * pull;
      return { x: from.x + eased * (to.x - from.x) + swing, y: from.y + eased * (to.y - from.y) };
    });
  });
}

/** A box that holds that spline. */
export function wireBounds(points: Point[]): Box {
  return boundsOf(
    points.map((to, index) => {
      const from = points[index - 1] ?? to;
      const swing = pullBetween(from, to) / 3;
      const [x, y] = [Math.min(from.x, to.x) - swing, Math.min(from.y, to.y) - 1];
      return { x, y, width: Math.abs(to.x - from.x) + 2 * swing, height: Math.abs(to.y - from.y) + 2 };
    }),
  );
}

/** How far the spline's handles reach from its two ends. */
export function pullBetween(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y) / 4;
}
