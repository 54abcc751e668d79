import type { Picture } from "../order.ts";
import { borderOf } from "../pixels/border-of.ts";
import { HAZE } from "../pixels/has-clear-border.ts";
import { reframe } from "../pixels/reframe.ts";
import { borderColor, nearTo } from "./border-color.ts";

/** In ΔE: above a model's noise, and below a pale subject. */
const FLAT = 6;

/** Cuts the same border from each of a set, so that none loses any of its subject. Nothing if all are blank. */
export function trim(pictures: Picture[]): Picture[] | undefined {
  let [left, top, right, bottom] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, -1, -1];
  for (const picture of pictures) {
    const isEmpty = emptinessOf(picture);
    for (let y = 0; y < picture.height; y++) {
      const row = y * picture.width;
      let [first, last] = [0, picture.width - 1];
      while (first <= last && isEmpty(row + first)) first++;
      if (first > last) continue;
      while (isEmpty(row + last)) last--;
      [left, top, right, bottom] = [
        Math.min(left, first),
        Math.min(top, y),
        Math.max(right, last),
        Math.max(bottom, y),
      ];
    }
  }
  if (right < 0) return undefined;
  return pictures.map((picture) => reframe(picture, { left, top, width: right - left + 1, height: bottom - top + 1 }));
}

function emptinessOf(picture: Picture): (index: number) => boolean {
  const isClear = (index: number) => (picture.data[index * 4 + 3] ?? 0) <= HAZE;
  if (borderOf(picture).some(isClear)) return isClear;
  const color = borderColor(picture, FLAT);
  return color ? nearTo(picture, color, FLAT) : isClear;
}
