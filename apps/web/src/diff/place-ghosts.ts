import type { Box } from "@gesso/graph-core";
import type { NodeView, Point } from "../graph/view.ts";
import { BoxGrid } from "./box-grid.ts";

/** Room for a node's tab, and for the outlines. */
const CLEARANCE = 44;
const MOST_STEPS = 12;
const AXES = [
  ["y", "height"],
  ["x", "width"],
] as const;

/** How far most nodes moved, as all do when a graph is pasted elsewhere. Nothing if no two moved alike. */
export function commonShift(moves: Point[]): Point | undefined {
  const counts = new Map<string, { move: Point; count: number }>();
  for (const move of moves) {
    const key = `${Math.round(move.x / 2)} ${Math.round(move.y / 2)}`;
    counts.set(key, { move, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  const [most] = [...counts.values()].sort((a, b) => b.count - a.count);
  return most && most.count >= Math.max(Math.min(2, moves.length), moves.length / 4) ? most.move : undefined;
}

/** Slides each ghost aside by as little as leaves it clear of the nodes and of the ghosts before it. */
export function placeGhosts(ghosts: NodeView[], nodes: Box[]): NodeView[] {
  const grid = new BoxGrid(nodes);
  const slide = (start: Box, [axis, size]: (typeof AXES)[number], direction: 1 | -1) => {
    let box = start;
    for (let step = 0; step < MOST_STEPS; step++) {
      const hit = grid.hit(box);
      if (!hit) return [box];
      box = { ...box, [axis]: direction > 0 ? hit[axis] + hit[size] + CLEARANCE : hit[axis] - box[size] - CLEARANCE };
    }
    return [];
  };
  let bottom = nodes.reduce((most, { y, height }) => Math.max(most, y + height), -Infinity);
  // Those that can stay go first, or one that must move would start a chain.
  const crowded = new Set(ghosts.filter((ghost) => grid.hit(ghost)));
  return [...ghosts.filter((ghost) => !crowded.has(ghost)), ...crowded].map((ghost) => {
    const { x, y, width, height } = ghost;
    const start = { x, y, width, height };
    const free = AXES.flatMap((axis) => [...slide(start, axis, 1), ...slide(start, axis, -1)]);
    // Wires run from left to right, so a ghost reads best in its own column.
    const cost = (box: Box) => Math.abs(box.y - y) + 1.5 * Math.abs(box.x - x);
    const [nearest = { ...start, y: bottom + CLEARANCE }] = free.sort((a, b) => cost(a) - cost(b));
    const placed = { ...ghost, ...nearest };
    bottom = Math.max(bottom, nearest.y + height);
    grid.add(placed);
    return placed;
  });
}
