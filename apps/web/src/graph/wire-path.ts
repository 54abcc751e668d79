import type { Point } from "./view.ts";

/** ComfyUI's spline through some points, as an SVG path. */
export function wirePath(points: Point[]): string {
  return points
    .map((to, index) => {
      const from = points[index - 1];
      if (!from) return `M${to.x} ${to.y}`;
      const pull = Math.hypot(to.x - from.x, to.y - from.y) / 4;
      return `C${from.x + pull} ${from.y} ${to.x - pull} ${to.y} ${to.x} ${to.y}`;
    })
    .join("");
}

/** The point halfway along the last stretch of that spline. */
export function wireMiddle(points: Point[]): Point {
  const [from = { x: 0, y: 0 }, to = from] = points.slice(-2);
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
}
