import type { Box } from "@gesso/graph-core";
import type { Point } from "@gesso/graph-core/edit";
import type { Viewport } from "@xyflow/react";

/** React Flow's viewport, and the size in pixels of what it fills. */
export type Camera = Viewport & Pick<Box, "width" | "height">;

/** The most zoom. */
export const MAX_ZOOM = 3;

/** The part of the canvas that a camera sees. */
export function viewBox({ x, y, zoom, width, height }: Camera): Box {
  return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
}

/** The canvas point at a pixel of the view. */
export function toCanvas({ x, y, zoom }: Viewport, pixel: Point): Point {
  return { x: (pixel.x - x) / zoom, y: (pixel.y - y) / zoom };
}

/** The pixel of the view at a canvas point. */
export function toPixel({ x, y, zoom }: Viewport, at: Point): Point {
  return { x: at.x * zoom + x, y: at.y * zoom + y };
}

/** The viewport that has a canvas point in its middle. */
export function centredOn({ width, height }: Camera, at: Point, zoom: number): Viewport {
  return { x: width / 2 - at.x * zoom, y: height / 2 - at.y * zoom, zoom };
}
