import { type Box, type Canvas, type NodeLayout, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { getOwn } from "../json/records.ts";
import type { Point, Selection } from "./edit.ts";

/** The height of a node's title bar, which `NodeLayout` leaves out. */
export const TITLE_BAR = 30;

const COLLAPSED_WIDTH = 160;

/** The size of a pseudo-node that a file gave no box. */
export const EDGE_BOX: Box = { x: 0, y: 0, width: 120, height: 60 };

/** The box that a node takes up, title bar included. */
export function outerBox({ x, y, width, height, collapsed }: NodeLayout): Box {
  const size = collapsed ? { width: Math.min(width, COLLAPSED_WIDTH), height: 0 } : { width, height };
  return { x, y: y - TITLE_BAR, width: size.width, height: size.height + TITLE_BAR };
}

/** The box round some boxes. */
export function boundsOf(boxes: Box[]): Box | undefined {
  if (boxes.length === 0) return undefined;
  const least = (side: (box: Box) => number) => boxes.reduce((most, box) => Math.min(most, side(box)), Infinity);
  const [x, y] = [least((box) => box.x), least((box) => box.y)];
  return { x, y, width: -least((box) => -box.x - box.width) - x, height: -least((box) => -box.y - box.height) - y };
}

/** The box round a selection. `drawn` holds the boxes that nodes are drawn in, where those are known. */
export function selectionBounds({ layout }: Canvas, selection: Selection, drawn: Record<string, Box> = {}) {
  const edges = { [SUBGRAPH_INPUTS]: layout.inputs, [SUBGRAPH_OUTPUTS]: layout.outputs };
  const nodes = selection.nodes.flatMap((id) => {
    const look = getOwn(layout.nodes, id);
    return getOwn(drawn, id) ?? (look ? outerBox(look) : (getOwn(edges, id) ?? []));
  });
  const groups = selection.groups.flatMap((index) => layout.groups[index] ?? []);
  const dots = selection.reroutes.flatMap((id) => getOwn(layout.reroutes ?? {}, id) ?? []);
  return boundsOf([...nodes, ...groups, ...dots.map(({ x, y }) => ({ x, y, width: 0, height: 0 }))]);
}

/** The middle of a box. */
export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** Whether a point, or the whole of a box, lies in a box. */
export function holds(outer: Box, { x, y, width = 0, height = 0 }: Point & Partial<Box>): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

/** The same thing, further along. */
export function shifted<T extends Point>(thing: T, by: Point): T {
  return { ...thing, x: thing.x + by.x, y: thing.y + by.y };
}
