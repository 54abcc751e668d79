import type { Picture } from "../order.ts";
import { borderOf } from "./border-of.ts";

/** The most alpha that counts as nothing. A model's mask leaves a haze below it. */
export const HAZE = 4;

/** Whether it is a cut-out. A trimmed subject touches each side, so a quarter of the border is enough. */
export function hasClearBorder(picture: Picture): boolean {
  const border = borderOf(picture);
  return border.filter((at) => (picture.data[at * 4 + 3] ?? 0) <= HAZE).length * 4 >= border.length;
}
