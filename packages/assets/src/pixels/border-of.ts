import type { Size } from "../check-size.ts";

/** The index of each outermost pixel, once. */
export function borderOf({ width, height }: Size): number[] {
  const border: number[] = [];
  for (let y = 0; y < height; y++) {
    const step = y === 0 || y === height - 1 ? 1 : Math.max(width - 1, 1);
    for (let x = 0; x < width; x += step) border.push(y * width + x);
  }
  return border;
}
