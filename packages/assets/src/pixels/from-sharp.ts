import type { Sharp } from "sharp";
import type { Picture } from "../order.ts";

/** Runs what sharp was asked to do, and gives the pixels. */
export async function fromSharp(image: Sharp): Promise<Picture> {
  const { data, info } = await image.toColourspace("srgb").ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}
