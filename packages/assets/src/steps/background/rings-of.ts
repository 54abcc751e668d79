import type { Size } from "../../check-size.ts";
import { GONE } from "./flood.ts";
import { spread } from "./spread.ts";

/** The pixels along a cut. */
export interface Rings {
  /** Ring 0 is the last of the backdrop, ring 1 the first of the subject, and so on inward. */
  rings: number[][];
  /** Each pixel's ring. It is -1 further out, and 127 further in. */
  depths: Int8Array;
}

const [OUTSIDE, INSIDE] = [-1, 127];

/** Peels as many rings off what a flood left as a soft edge can be wide, which grows with the picture. */
export function ringsOf(marks: Uint8Array, size: Size): Rings {
  const depths = new Int8Array(marks.length);
  const kept: number[] = [];
  const isGone = (index: number) => marks[index] === GONE;
  for (let index = 0; index < marks.length; index++) {
    depths[index] = isGone(index) ? OUTSIDE : INSIDE;
    if (
      !isGone(index) &&
      (isGone(index - 1) || isGone(index + 1) || isGone(index - size.width) || isGone(index + size.width))
    )
      kept.push(index);
  }
  const peel = (from: number[], was: number, depth: number) =>
    spread(from, size, (index) => {
      if (depths[index] !== was) return false;
      depths[index] = depth;
      return true;
    });
  const count = Math.min(8, 4 + Math.floor(Math.max(size.width, size.height) / 1024));
  const rings = [peel(kept, OUTSIDE, 0)];
  for (let depth = 1; depth <= count; depth++) rings.push(peel(rings[depth - 1] ?? [], INSIDE, depth));
  return { rings, depths };
}
