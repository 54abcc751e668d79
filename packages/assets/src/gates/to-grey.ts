import type { Picture } from "../order.ts";
import { wordsOf } from "./words-of.ts";

/** Each pixel's BT.601 luma from 0 to 255, or -1 where it is less than half opaque. */
export function toGrey(picture: Picture): Int16Array {
  const words = wordsOf(picture);
  const grey = new Int16Array(words.length);
  for (let index = 0; index < words.length; index++) {
    const pixel = words[index] ?? 0;
    const luma = (77 * (pixel & 255) + 150 * ((pixel >> 8) & 255) + 29 * ((pixel >> 16) & 255) + 128) >> 8;
    grey[index] = luma | ~(pixel >> 31);
  }
  return grey;
}
