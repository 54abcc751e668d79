import type { Picture } from "../../order.ts";

/** Writes the colour that a smooth surface has at a pixel's index into `color`. */
export type Surface = (index: number, color: Uint8ClampedArray) => void;

const TERMS = 6;
/** Keeps a surface level where its pixels say nothing of its slope, as when they all lie along one side. */
const STIFFNESS = 1e-4;

/** The quadratic surface that is nearest to some pixels, by least squares. It can follow a gradient or a vignette. */
export function fitSurface({ data, width, height }: Picture, indexes: number[]): Surface {
  const [across, down] = [2 / width, 2 / height];
  // The normal equations: each row has a sum for every term, and then one for every channel.
  const rows = Array.from({ length: TERMS }, () => new Float64Array(TERMS + 3));
  for (const index of indexes) {
    const [x, y] = [(index % width) * across - 1, Math.floor(index / width) * down - 1];
    const values = [1, x, y, x * y, x * x, y * y, ...data.subarray(index * 4, index * 4 + 3)];
    for (const [term, row] of rows.entries())
      for (let at = 0; at < row.length; at++) row[at] = (row[at] ?? 0) + (values[term] ?? 0) * (values[at] ?? 0);
  }
  for (const [term, row] of rows.entries()) if (term > 0) row[term] = (row[term] ?? 0) + STIFFNESS * indexes.length;
  solve(rows);
  const factors = Float64Array.from([0, 1, 2].flatMap((c) => rows.map((row) => row[TERMS + c] ?? 0)));
  return (index, color) => {
    const x = (index % width) * across - 1;
    const y = Math.floor(index / width) * down - 1;
    for (let c = 0, at = 0; c < 3; c++, at += TERMS) {
      const withX = (factors[at + 1] ?? 0) + (factors[at + 3] ?? 0) * y + (factors[at + 4] ?? 0) * x;
      color[c] = (factors[at] ?? 0) + withX * x + ((factors[at + 2] ?? 0) + (factors[at + 5] ?? 0) * y) * y;
    }
  };
}

/** Gauss-Jordan elimination in place. The matrix is positive definite, so no row needs to be swapped. */
function solve(rows: Float64Array[]): void {
  for (const [term, pivot] of rows.entries()) {
    const lead = pivot[term] ?? 1;
    pivot.set(pivot.map((value) => value / lead));
    for (const row of rows) {
      const factor = row === pivot ? 0 : (row[term] ?? 0);
      row.set(row.map((value, at) => value - factor * (pivot[at] ?? 0)));
    }
  }
}
