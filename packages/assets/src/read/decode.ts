import sharp, { type SharpOptions } from "sharp";
import type { Size } from "../check-size.ts";
import { AssetError, type Picture } from "../order.ts";
import { fromSharp } from "../pixels/from-sharp.ts";
import { refuseDamaged } from "./read-header.ts";

/** Decodes a file whose header has been checked, as upright sRGB. */
export function decode(bytes: Uint8Array, pages: Pick<SharpOptions, "page" | "pages"> = {}): Promise<Picture> {
  const image = sharp(bytes, { ...pages, autoOrient: true, limitInputPixels: false });
  return fromSharp(image).catch(refuseDamaged);
}

/** Refuses a source whose frames together have too many pixels. */
export function checkSource({ width, height }: Size, frames: number, maxPixels: number): void {
  if (width * height * frames <= maxPixels) return;
  const subject = frames > 1 ? `The animation has ${frames} frames of` : "The picture is";
  throw new AssetError(
    `${subject} ${width}x${height}, and the limit is ${maxPixels.toLocaleString("en")} pixels. Make a smaller one.`,
  );
}
