import type { Step } from "@gesso/templates";
import { checkSize } from "../check-size.ts";
import { choosePalette } from "../color/choose-palette.ts";
import { parseHex, type Rgb } from "../color/parse-hex.ts";
import { type Lab, readLab, toLab } from "../color/to-lab.ts";
import type { Picture } from "../order.ts";
import { scale } from "../scale.ts";
import { inside } from "./fit.ts";

/** The least alpha of a pixel that stays. */
const SOLID = 128;
/** The most pixels that colours are chosen from, which bounds the time and memory of a large set. */
const MOST_COUNTED = 1 << 18;

/** The `pixelate` step, with one palette for the whole set. */
export async function pixelate(
  pictures: Picture[],
  step: Extract<Step, { type: "pixelate" }>,
  maxPixels: number,
): Promise<Picture[]> {
  const small = await Promise.all(
    pictures.map(async (picture) => {
      const size = inside(picture, { width: step.size, height: step.size });
      checkSize(size, maxPixels, "The pixelate step");
      return scale({ ...picture, isPixelArt: true }, size);
    }),
  );
  const palette = step.palette?.map(parseHex) ?? choosePalette(countColors(small), step.colors ?? 32);
  return small.map((picture) => repaint(picture, palette));
}

function countColors(pictures: Picture[]): Map<number, number> {
  const counts = new Map<number, number>();
  const every = Math.ceil(pictures.reduce((sum, { width, height }) => sum + width * height, 0) / MOST_COUNTED);
  let seen = 0;
  for (const { data } of pictures)
    for (let at = 0; at < data.length; at += 4) {
      if ((data[at + 3] ?? 0) < SOLID) continue;
      const key = data.readUIntBE(at, 3);
      if (seen++ % every === 0 || counts.size <= 256) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  return counts;
}

function repaint(picture: Picture, palette: Rgb[]): Picture {
  const labs = palette.map(toLab);
  const lab: Lab = [0, 0, 0];
  const data = Buffer.alloc(picture.data.length);
  let last = -1;
  let color: ArrayLike<number> = [];
  for (let at = 0; at < data.length; at += 4) {
    if ((picture.data[at + 3] ?? 0) < SOLID) continue;
    // A picture that was enlarged is all runs of one colour.
    const key = picture.data.readUIntBE(at, 3);
    if (key !== last) {
      readLab(picture.data, at, lab);
      color = palette[nearest(lab, labs)] ?? [];
      last = key;
    }
    data.set(color, at);
    data[at + 3] = 255;
  }
  return { ...picture, data };
}

function nearest(lab: Lab, labs: Lab[]): number {
  let best = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let index = 0; index < labs.length; index++) {
    const other = labs[index] ?? lab;
    const distance = (lab[0] - other[0]) ** 2 + (lab[1] - other[1]) ** 2 + (lab[2] - other[2]) ** 2;
    if (distance >= least) continue;
    best = index;
    least = distance;
  }
  return best;
}
