import type { Box } from "@gesso/graph-core";

/** The least zoom. */
export const MIN_ZOOM = 0.01;

/** Below this, a node's values are hard to read. */
const READABLE_ZOOM = 0.66;
/** In pixels, on each side, and less on a small screen. */
const MARGIN = 44;
/** The strip along the bottom that the zoom buttons take. */
const BUTTONS = 64;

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

/** A box with a margin on every side. */
export function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** Whether two boxes share any area. */
export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** A viewport on the first box, and on as many of the others as fit beside it at `leastZoom`. */
export function frameReadably(
  boxes: Box[],
  screen: Size,
  leastZoom = READABLE_ZOOM,
): { x: number; y: number; zoom: number } {
  const [margin, top] = [Math.min(MARGIN, screen.width / 20), Math.min(MARGIN, screen.height / 20)];
  const room = { width: screen.width - 2 * margin, height: screen.height - top - Math.min(BUTTONS, screen.height / 3) };
  const zoomFor = ({ width, height }: Size) => Math.min(room.width / width, room.height / height, 1);
  let shown = boundsOf(boxes.slice(0, 1));
  for (const box of boxes) {
    const wider = boundsOf([shown, box]);
    if (zoomFor(wider) >= leastZoom) shown = wider;
  }
  const zoom = Math.max(zoomFor(shown), leastZoom * 0.75);
  // Of a node that is too large even so, the top left is shown, where its title is.
  return {
    x: margin + Math.max(0, (room.width - shown.width * zoom) / 2) - shown.x * zoom,
    y: top + Math.max(0, (room.height - shown.height * zoom) / 2) - shown.y * zoom,
    zoom,
  };
}
