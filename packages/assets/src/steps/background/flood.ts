import type { Picture } from "../../order.ts";
import { borderOf } from "../../pixels/border-of.ts";
import { HAZE } from "../../pixels/has-clear-border.ts";
import type { Backdrop } from "./find-backdrop.ts";
import { spread } from "./spread.ts";

/** What the flood says of a pixel that is backdrop. */
export const GONE = 1;
const [UNSEEN, SHORE, KEPT] = [0, 2, 3];

/** A speck of noise has at most this many pixels, none of them further from the backdrop than this many tolerances. */
const SPECK = { pixels: 16, tolerances: 2 };

/** Marks as `GONE` the backdrop that can be reached from the border, and the specks of noise in it. */
export function flood(picture: Picture, { distanceAt }: Backdrop, tolerance: number): Uint8Array {
  const marks = new Uint8Array(picture.width * picture.height);
  const shore: number[] = [];
  const take = (index: number) => {
    if (marks[index] !== UNSEEN) return false;
    const isGone = (picture.data[index * 4 + 3] ?? 0) <= HAZE || distanceAt(index) <= tolerance;
    marks[index] = isGone ? GONE : SHORE;
    if (!isGone) shore.push(index);
    return isGone;
  };
  for (let front = borderOf(picture).filter(take); front.length > 0; ) front = spread(front, picture, take);

  for (const start of shore) {
    if (marks[start] !== SHORE) continue;
    const island = smallIslandAt(start, marks, picture);
    if (island?.every((index) => distanceAt(index) <= SPECK.tolerances * tolerance))
      for (const index of island) marks[index] = GONE;
  }
  return marks;
}

/** The pixels that hang together with one, if they are few. Those that it looks at are marked, so none is looked at twice. */
function smallIslandAt(start: number, marks: Uint8Array, picture: Picture): number[] | undefined {
  const island = [start];
  let isJoined = false;
  const take = (index: number) => {
    if (marks[index] === GONE || island.includes(index)) return false;
    if (marks[index] === KEPT) isJoined = true;
    return island.push(index) > 0;
  };
  for (let front = [start]; front.length > 0 && !isJoined && island.length <= SPECK.pixels; )
    front = spread(front, picture, take);
  for (const index of island) marks[index] = KEPT;
  return isJoined || island.length > SPECK.pixels ? undefined : island;
}
