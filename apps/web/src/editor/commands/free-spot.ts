import type { Box } from "@gesso/graph-core";
import { boundsOf, outerBox, type Point } from "@gesso/graph-core/edit";
import type { Editor } from "../store/editor.ts";

const GAP = 24;
/** Only the sides of this many of the nearest boxes are tried. */
const NEIGHBOURS = 16;

/** The place nearest to a box's own at which it covers none of the others. */
export function freeSpot(box: Box, others: Box[]): Point {
  const { width, height } = box;
  const apart = (at: Point, other: Box) =>
    Math.max(
      other.x - at.x - width,
      at.x - other.x - other.width,
      other.y - at.y - height,
      at.y - other.y - other.height,
    );
  const isFree = (at: Point) => others.every((other) => apart(at, other) >= GAP / 2);
  const near = others.toSorted((a, b) => apart(box, a) - apart(box, b)).slice(0, NEIGHBOURS);
  const sides = [...near, boundsOf(others) ?? box];
  const xs = [box.x, ...sides.flatMap((other) => [other.x + other.width + GAP, other.x - width - GAP])];
  const ys = [box.y, ...sides.flatMap((other) => [other.y + other.height + GAP, other.y - height - GAP])];
  const distance = (at: Point) => Math.hypot(at.x - box.x, at.y - box.y);
  const spots = xs.flatMap((x) => ys.map((y) => ({ x: Math.round(x), y: Math.round(y) })));
  return spots.sort((a, b) => distance(a) - distance(b)).find(isFree) ?? { x: box.x, y: box.y };
}

/** The same, among the nodes of the open canvas. Nodes may land in a group, but what brings groups keeps clear of them. */
export function freeSpotOn(editor: Editor, box: Box, bringsGroups: boolean): Point {
  const { nodes, groups } = editor.canvas.layout;
  const drawn = editor.stage?.boxes();
  const taken = drawn ? Object.values(drawn) : Object.values(nodes).map(outerBox);
  return freeSpot(box, bringsGroups ? [...taken, ...groups] : taken);
}
