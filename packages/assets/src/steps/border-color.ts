import type { Rgb } from "../color/parse-hex.ts";
import { type Lab, readLab, toLab } from "../color/to-lab.ts";
import type { Picture } from "../order.ts";
import { borderOf } from "../pixels/border-of.ts";

/** Says whether the pixel of an index is within a ΔE of a colour. */
export function nearTo(picture: Picture, color: Rgb, tolerance: number): (index: number) => boolean {
  const [lightness, a, b] = toLab(color);
  const lab: Lab = [0, 0, 0];
  return (index) => {
    readLab(picture.data, index * 4, lab);
    return (lab[0] - lightness) ** 2 + (lab[1] - a) ** 2 + (lab[2] - b) ** 2 <= tolerance ** 2;
  };
}

/** The middle colour of some pixels, channel by channel. */
export function medianColor({ data }: Picture, indexes: number[]): Rgb {
  const median = (c: number) =>
    Uint8Array.from(indexes, (at) => data[at * 4 + c] ?? 0).sort()[indexes.length >> 1] ?? 0;
  return [median(0), median(1), median(2)];
}

/** The colour of the border, if more than half of it is within a ΔE of one. */
export function borderColor(picture: Picture, tolerance: number): Rgb | undefined {
  const border = borderOf(picture);
  const color = medianColor(picture, border);
  return border.filter(nearTo(picture, color, tolerance)).length * 2 > border.length ? color : undefined;
}
