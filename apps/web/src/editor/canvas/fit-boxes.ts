import type { Box } from "@gesso/graph-core";
import { getViewportForBounds, type Viewport } from "@xyflow/react";
import { boundsOf, MIN_ZOOM, overlap } from "../../graph/framing.ts";
import { toCanvas } from "./camera.ts";

/** The pixels that the minimap and its buttons take in the bottom right corner. */
export const CORNER = { width: 210, height: 180 };
const LEAST_WIDTH_WITH_MAP = 640;

/** The viewport that shows some boxes, no larger than life, and clear of the toolbar and the minimap. */
export function fitBoxes(boxes: Box[], { width, height }: Pick<Box, "width" | "height">): Viewport {
  if (boxes.length === 0) return { x: 0, y: 0, zoom: 1 };
  const bounds = boundsOf(boxes);
  const fit = (right: number, bottom: number) => {
    const [left, top] = [32, 76];
    const { x, y, zoom } = getViewportForBounds(
      bounds,
      Math.max(width - left - right, 1),
      Math.max(height - top - bottom, 1),
      MIN_ZOOM,
      1,
      0,
    );
    return { x: x + left, y: y + top, zoom };
  };
  const plain = fit(32, 56);
  const corner = {
    ...toCanvas(plain, { x: width - CORNER.width, y: height - CORNER.height }),
    width: CORNER.width / plain.zoom,
    height: CORNER.height / plain.zoom,
  };
  if (width < LEAST_WIDTH_WITH_MAP || !boxes.some((box) => overlap(box, corner))) return plain;
  const [beside, above] = [fit(CORNER.width, 56), fit(32, CORNER.height)];
  return beside.zoom > above.zoom ? beside : above;
}
