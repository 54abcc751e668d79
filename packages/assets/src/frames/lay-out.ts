// @ts-expect-error Its main file is UMD in a package of type module, so Node finds no exports there. This one has no types.
import * as maxrects from "maxrects-packer/dist/maxrects-packer.mjs";
import type { Size } from "../check-size.ts";
import type { Point } from "./sheet.ts";

const { MaxRectsPacker, Rectangle }: typeof import("maxrects-packer/dist/index.d.ts") = maxrects;

/** Cells with their corners, in the order in which they were given, and the size that holds them all. */
export interface Layout<Cell> extends Size {
  placed: (Cell & Point)[];
}

/** Cells of one size, by rows. */
export function layOutGrid<Cell extends Size>(cells: Cell[], padding: number, columns: number): Layout<Cell> {
  return around(
    cells.map((cell, at) => ({
      ...cell,
      x: (at % columns) * (cell.width + padding),
      y: Math.floor(at / columns) * (cell.height + padding),
    })),
  );
}

/** By MaxRects, never rotated: the smallest of a few widths near to a square's. */
export function layOutTightly<Cell extends Size>(cells: Cell[], padding: number): Layout<Cell> {
  const area = cells.reduce((sum, { width, height }) => sum + (width + padding) * (height + padding), 0);
  const widest = Math.max(...cells.map(({ width }) => width));
  // As high as one column of them all, so that one bin always holds them.
  const room = cells.reduce((sum, { height }) => sum + height + padding, 0);
  // Each try costs more than the square of the count, and many cells fill any width well.
  const stretches = cells.length > 200 ? [1] : [1, 1.15, 1.3, 1.5];
  const layouts = stretches.map((stretch) => {
    const width = Math.max(widest, Math.ceil(Math.sqrt(area) * stretch));
    const packer = new MaxRectsPacker(width + padding, room, 0, {
      smart: false,
      pot: false,
      square: false,
      allowRotation: false,
    });
    const rectangles = cells.map((cell) => ({
      cell,
      rectangle: new Rectangle(cell.width + padding, cell.height + padding),
    }));
    packer.addArray(rectangles.map(({ rectangle }) => rectangle));
    return around(rectangles.map(({ cell, rectangle: { x, y } }) => ({ ...cell, x, y })));
  });
  return layouts.reduce((best, next) => (next.width * next.height < best.width * best.height ? next : best));
}

function around<Cell extends Size>(placed: (Cell & Point)[]): Layout<Cell> {
  return {
    placed,
    width: Math.max(...placed.map(({ x, width }) => x + width)),
    height: Math.max(...placed.map(({ y, height }) => y + height)),
  };
}
