import type { Size } from "./check-size.ts";
import type { Picture } from "./order.ts";
import { fromSharp } from "./pixels/from-sharp.ts";
import { isOpaque } from "./pixels/is-opaque.ts";
import { toSharp } from "./pixels/to-sharp.ts";
import { resample } from "./scaling/resample.ts";
import { takeNearest } from "./scaling/take-nearest.ts";
import { SHARPENING } from "./scaling/taps-of.ts";

// Whole weights, whose sum divides without loss, so that a flat colour stays exactly as it is.
const LINE = [-1, 1 / SHARPENING + 2, -1];
const SHARPEN = { width: 3, height: 3, kernel: LINE.flatMap((down) => LINE.map((across) => down * across)) };

/**
 * Brings a picture to exactly this size, which the caller has checked: by Lanczos, lightly sharpened when it shrinks, or by
 * nearest neighbour for pixel art.
 */
export async function scale(picture: Picture, { width, height }: Size): Promise<Picture> {
  if (width === picture.width && height === picture.height) return picture;
  if (picture.isPixelArt) return takeNearest(picture, { width, height });
  // sharp enlarges by bicubic whatever its kernel, and it premultiplies in 8 bits, which discolours soft edges.
  if (width >= picture.width || height >= picture.height || !isOpaque(picture))
    return resample(picture, { width, height });
  return fromSharp(toSharp(picture).resize(width, height, { fit: "fill" }).convolve(SHARPEN));
}
