import type { Box } from "@gesso/graph-core";
import type { NodeView, Point } from "../graph/view.ts";

/** Room for a node's tab, and for the outlines. */
const CLEARANCE = 44;
const CELL = 400;
/** A box that is more cells across than this is filed under the first ones only. */
const MOST_CELLS = 16;
const MOST_STEPS = 40;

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

/** Moves each ghost up or down, by as little as leaves it clear of the nodes and of the ghosts before it. */
export function placeGhosts(ghosts: NodeView[], nodes: Box[]): NodeView[] {
  const cells = new Map<string, Box[]>();
  const file = (box: Box) => {
    for (const cell of cellsOf(box)) (cells.get(cell) ?? cells.set(cell, []).get(cell))?.push(box);
  };
  const slide = (start: Box, direction: 1 | -1) => {
    let box = start;
    for (let step = 0; step < MOST_STEPS; step++) {
      const hit = cellsOf(box).flatMap((cell) => cells.get(cell)?.find((other) => overlap(box, other)) ?? [])[0];
      if (!hit) return box.y;
      box = { ...box, y: direction > 0 ? hit.y + hit.height + CLEARANCE : hit.y - box.height - CLEARANCE };
    }
    return undefined;
  };
  let bottom = nodes.reduce((most, { y, height }) => Math.max(most, y + height), -Infinity);
  nodes.forEach(file);
  return ghosts.map((ghost) => {
    const { x, y, width, height } = ghost;
    const free = ([1, -1] as const).flatMap((direction) => slide({ x, y, width, height }, direction) ?? []);
    const [nearest = bottom + CLEARANCE] = free.sort((a, b) => Math.abs(a - y) - Math.abs(b - y));
    const placed = { ...ghost, y: nearest };
    bottom = Math.max(bottom, nearest + height);
    file(placed);
    return placed;
  });
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function cellsOf({ x, y, width, height }: Box): string[] {
  const span = (start: number, length: number) => {
    const first = Math.floor(start / CELL);
    const count = Math.min(Math.floor((start + length) / CELL) - first + 1, MOST_CELLS);
    return Array.from({ length: count }, (_, at) => first + at);
  };
  return span(x, width).flatMap((column) => span(y, height).map((row) => `${column} ${row}`));
}
