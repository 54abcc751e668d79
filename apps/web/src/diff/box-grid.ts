import type { Box } from "@gesso/graph-core";
import { overlap } from "../graph/framing.ts";

const CELL = 400;
/** A box that is more cells across than this is filed under the first ones only. */
const MOST_CELLS = 16;

/** Boxes filed by where they lie, so that those at one place are found without a look at all. */
export class BoxGrid<T extends Box> {
  readonly #cells = new Map<number, T[]>();

  constructor(boxes: T[]) {
    for (const box of boxes) this.add(box);
  }

  add(box: T): void {
    for (const cell of cellsOf(box)) (this.#cells.get(cell) ?? this.#cells.set(cell, []).get(cell))?.push(box);
  }

  /** A box that overlaps this one. */
  hit(box: Box): T | undefined {
    for (const cell of cellsOf(box)) {
      const found = this.#cells.get(cell)?.find((other) => overlap(box, other));
      if (found) return found;
    }
    return undefined;
  }
}

/** Cells far apart may share a number, which costs only a look at their boxes. */
function cellsOf({ x, y, width, height }: Box): number[] {
  const [left, top] = [Math.floor(x / CELL), Math.floor(y / CELL)];
  const columns = Math.min(Math.floor((x + width) / CELL) - left + 1, MOST_CELLS);
  const rows = Math.min(Math.floor((y + height) / CELL) - top + 1, MOST_CELLS);
  const cells: number[] = [];
  for (let column = 0; column < columns; column++)
    for (let row = 0; row < rows; row++) cells.push((left + column) * 4096 + top + row);
  return cells;
}
