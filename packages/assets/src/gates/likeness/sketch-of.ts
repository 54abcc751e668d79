import { type Lab, readLab } from "../../color/to-lab.ts";
import type { Picture } from "../../order.ts";
import { wordsOf } from "../words-of.ts";

/** How many cells a sketch has each way. */
export const CELLS = 64;

/** A picture, whatever its shape, as a small blurred square. Each cell has L*, a*, b* and its opacity from 0 to 50. */
export type Sketch = Float64Array;

/** Keeps a picture's layout and colours, and loses its size, grain and compression. Transparency is laid on grey. */
export function sketchOf(picture: Picture): Sketch {
  const means = blur(blur(shrink(picture), 1), CELLS);
  const sketch = new Float64Array(means.length);
  const rgb = Buffer.alloc(3);
  const lab: Lab = [0, 0, 0];
  for (let at = 0; at < sketch.length; at += 4) {
    const cover = (means[at + 3] ?? 0) / 255;
    for (let c = 0; c < 3; c++) rgb[c] = (means[at + c] ?? 0) + 128 * (1 - cover) + 0.5;
    readLab(rgb, 0, lab);
    for (let c = 0; c < 3; c++) sketch[at + c] = lab[c] ?? 0;
    sketch[at + 3] = cover * 50;
  }
  return sketch;
}

/** The mean of each cell's pixels, premultiplied. */
function shrink(picture: Picture): Float64Array {
  const { width, height } = picture;
  const words = wordsOf(picture);
  const means = new Float64Array(CELLS * CELLS * 4);
  for (let cell = 0; cell < CELLS * CELLS; cell++) {
    const [left, right] = span(cell % CELLS, width);
    const [top, bottom] = span(Math.floor(cell / CELLS), height);
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (let y = top; y < bottom; y++)
      for (let at = y * width + left, end = y * width + right; at < end; at++) {
        const pixel = words[at] ?? 0;
        const cover = pixel >>> 24;
        red += (pixel & 255) * cover;
        green += ((pixel >> 8) & 255) * cover;
        blue += ((pixel >> 16) & 255) * cover;
        alpha += cover;
      }
    const count = (right - left) * (bottom - top);
    means.set([red / 255 / count, green / 255 / count, blue / 255 / count, alpha / count], cell * 4);
  }
  return means;
}

function span(cell: number, length: number): [from: number, to: number] {
  const from = Math.floor((cell * length) / CELLS);
  return [from, Math.max(from + 1, Math.floor(((cell + 1) * length) / CELLS))];
}

/** By weights of 1, 2 and 1, along the axis whose cells are `step` apart. */
function blur(cells: Float64Array, step: number): Float64Array {
  const blurred = new Float64Array(cells.length);
  for (let cell = 0; cell < CELLS * CELLS; cell++) {
    const place = Math.floor(cell / step) % CELLS;
    const before = place > 0 ? step * 4 : 0;
    const after = place < CELLS - 1 ? step * 4 : 0;
    for (let at = cell * 4; at < cell * 4 + 4; at++)
      blurred[at] = ((cells[at - before] ?? 0) + 2 * (cells[at] ?? 0) + (cells[at + after] ?? 0)) / 4;
  }
  return blurred;
}
