import type { Picture } from "../order.ts";
import { fromSharp } from "./from-sharp.ts";
import { toSharp } from "./to-sharp.ts";

/** For each EXIF orientation from 1, the turn to the right in degrees, after any mirroring. */
const ANGLES = [0, 0, 180, 180, 270, 90, 90, 270];
const MIRRORED = [2, 4, 5, 7];

/** Undoes an EXIF orientation. */
export async function turnUpright(picture: Picture, orientation = 1): Promise<Picture> {
  if (orientation === 1) return picture;
  const mirrored = MIRRORED.includes(orientation) ? await fromSharp(toSharp(picture).flop()) : picture;
  return fromSharp(toSharp(mirrored).rotate(ANGLES[orientation - 1] ?? 0));
}
