import type { Size } from "./check-size.ts";
import type { Picture } from "./order.ts";
import { resample } from "./scaling/resample.ts";
import { takeNearest } from "./scaling/take-nearest.ts";

/**
 * Brings a picture to exactly this size, which the caller has checked: by Lanczos, lightly sharpened when it shrinks, or by
 * nearest neighbour for pixel art.
 */
export async function scale(picture: Picture, size: Size): Promise<Picture> {
  if (size.width === picture.width && size.height === picture.height) return picture;
  // Not by sharp: it enlarges by bicubic whatever its kernel, and premultiplies in 8 bits, which discolours soft edges.
  return picture.isPixelArt ? takeNearest(picture, size) : resample(picture, size);
}
