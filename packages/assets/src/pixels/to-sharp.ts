import sharp, { type Sharp } from "sharp";
import type { Picture } from "../order.ts";

/** Opens a picture in sharp, without copying it. Its size was checked when it was made. */
export function toSharp({ data, width, height }: Picture): Sharp {
  return sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
}
