import type { Picture } from "../order.ts";
import { SOLID } from "./finding.ts";
import { viewOf } from "./view-of.ts";

/** Each pixel's BT.601 luma from 0 to 255, or -1 where it is not opaque. */
export function toGrey(picture: Picture): Int16Array {
  const view = viewOf(picture);
  const grey = new Int16Array(picture.width * picture.height);
  for (let index = 0; index < grey.length; index++) {
    const pixel = view.getInt32(index * 4, true);
    const luma = (77 * (pixel & 255) + 150 * ((pixel >> 8) & 255) + 29 * ((pixel >> 16) & 255) + 128) >> 8;
    grey[index] = pixel >>> 24 < SOLID ? -1 : luma;
  }
  return grey;
}
