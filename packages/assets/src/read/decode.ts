import sharp, { type Metadata, type SharpOptions } from "sharp";
import { exceededLimit, type Size } from "../check-size.ts";
import { AssetError, type Picture } from "../order.ts";
import { fromSharp } from "../pixels/from-sharp.ts";
import { refuseDamaged } from "./read-header.ts";

/** Decodes a file whose header has been checked, as upright sRGB. */
export function decode(
  bytes: Uint8Array,
  { space, hasProfile }: Pick<Metadata, "space" | "hasProfile">,
  pages: Pick<SharpOptions, "page" | "pages"> = {},
): Promise<Picture> {
  const image = sharp(bytes, { ...pages, autoOrient: true, limitInputPixels: false });
  // At 16 bits, sharp ignores a profile of grey, and takes one of colour through P3, which moves vivid colours.
  if (hasProfile && space === "grey16") image.pipelineColourspace("b-w");
  if (hasProfile && space === "rgb16") image.pipelineColourspace("srgb");
  return fromSharp(image).catch(refuseDamaged);
}

/** Refuses a source that is too long, or whose frames together have too many pixels. */
export function checkSource({ width, height }: Size, frames: number, maxPixels: number): void {
  const limit = exceededLimit({ width, height }, maxPixels, frames);
  if (!limit) return;
  const subject = frames > 1 ? `The animation has ${frames} frames of` : "The picture is";
  throw new AssetError(`${subject} ${width}x${height}, and the limit is ${limit}. Make a smaller one.`);
}
