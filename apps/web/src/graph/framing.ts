import type { Box } from "@gesso/graph-core";

/** The least zoom. */
export const MIN_ZOOM = 0.01;

/** Below this, a node's values are hard to read. */
const READABLE_ZOOM = 0.66;
/** In pixels, on each side, and less on a small screen. */
const MARGIN = 44;

type Size = Pick<Box, "width" | "height">;

/** The least box that holds all of these. */
export function boundsOf(boxes: Box[]): Box {
  const [first = { x: 0, y: 0, width: 1, height: 1 }] = boxes;
  return boxes.reduce((all, box) => {
    const [x, y] = [Math.min(all.x, box.x), Math.min(all.y, box.y)];
    const [right, bottom] = [
      Math.max(all.x + all.width, box.x + box.width),
      Math.max(all.y + all.height, box.y + box.height),
    ];
    return { x, y, width: right - x, height: bottom - y };
  }, first);
}

/** A viewport on the first box, and on as many of the others as can be read beside it. */
export function frameReadably(boxes: Box[], screen: Size): { x: number; y: number; zoom: number } {
  const [margin, top] = [Math.min(MARGIN, screen.width / 20), Math.min(MARGIN, screen.height / 20)];
  const zoomFor = ({ width, height }: Size) =>
    Math.min((screen.width - 2 * margin) / width, (screen.height - 2 * top) / height, 1);
  let shown = boundsOf(boxes.slice(0, 1));
  for (const box of boxes) {
    const wider = boundsOf([shown, box]);
    if (zoomFor(wider) >= READABLE_ZOOM) shown = wider;
  }
  const zoom = Math.max(zoomFor(shown), READABLE_ZOOM * 0.75);
  // Of a node that is too large even so, the top left is shown, where its title is.
  return {
    x: Math.max(margin, (screen.width - shown.width * zoom) / 2) - shown.x * zoom,
    y: Math.max(top, (screen.height - shown.height * zoom) / 2) - shown.y * zoom,
    zoom,
  };
}
