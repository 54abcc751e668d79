import sharp from "sharp";
import { checkSize } from "./check-size.ts";
import type { Picture } from "./order.ts";
import { fromSharp } from "./pixels/from-sharp.ts";

/** Decodes a file, or the first frame of an animation, as upright sRGB. */
export async function readPicture(bytes: Uint8Array, maxPixels: number): Promise<Picture> {
  const image = sharp(bytes, { autoOrient: true, limitInputPixels: false });
  checkSize(await image.metadata(), maxPixels, "Reading it");
  return fromSharp(image);
}
