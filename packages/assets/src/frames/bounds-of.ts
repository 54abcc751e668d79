import type { Rgb } from "../color/parse-hex.ts";
import type { Picture } from "../order.ts";
import { borderOf } from "../pixels/border-of.ts";
import { isOpaque } from "../pixels/is-opaque.ts";
import type { Box } from "../pixels/reframe.ts";
import { medianColor, nearTo } from "../steps/border-color.ts";

/** In ΔE: above a model's noise, and below a pale subject. */
const FLAT = 6;

/** The box around the pixels that have more than this alpha and are not of the backdrop's colour. Nothing if there are none. */
export function boundsOf(picture: Picture, alpha: number, backdrop?: Rgb): Box | undefined {
  const { data, width, height } = picture;
  const isEmpty = backdrop ? nearTo(picture, backdrop, FLAT) : (index: number) => (data[index * 4 + 3] ?? 0) <= alpha;
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0; y < height; y++) {
    let [first, last] = [0, width - 1];
    while (first <= last && isEmpty(y * width + first)) first++;
    if (first > last) continue;
    while (isEmpty(y * width + last)) last--;
    [left, top, right, bottom] = [Math.min(left, first), Math.min(top, y), Math.max(right, last), y];
  }
  return right < 0 ? undefined : { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** The colour behind an opaque picture's subject. Nearly all of the border must have it, so that a sky is not taken for one. */
export function backdropOf(picture: Picture): Rgb | undefined {
  if (!isOpaque(picture)) return undefined;
  const border = borderOf(picture);
  const color = medianColor(picture, border);
  return border.filter(nearTo(picture, color, FLAT)).length >= border.length * 0.85 ? color : undefined;
}
