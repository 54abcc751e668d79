import type { Rgb } from "../../color/parse-hex.ts";
import { type Lab, readLab } from "../../color/to-lab.ts";
import type { Picture } from "../../order.ts";
import { borderOf } from "../../pixels/border-of.ts";
import { HAZE } from "../../pixels/has-clear-border.ts";
import { medianColor, nearTo } from "../border-color.ts";
import { fitSurface, type Surface } from "./fit-surface.ts";

/** What lies behind a subject. */
export interface Backdrop {
  colorAt: Surface;
  /** How far a pixel is from it, in ΔE. */
  distanceAt: (index: number) => number;
  /** How far its own pixels stray from it, as a distance in sRGB. */
  noise: number;
}

/** The share of the border that a backdrop must have. One whose colour is named needs less. */
const LEAST = { found: 0.6, named: 0.05 };
const ROUNDS = 5;

/** Fits a backdrop to the border, if enough of the border is one colour, but for noise and a slight gradient. */
export function findBackdrop(picture: Picture, tolerance: number, named?: Rgb): Backdrop | undefined {
  const border = borderOf(picture).filter((index) => (picture.data[index * 4 + 3] ?? 0) > HAZE);
  const color = named ?? medianColor(picture, border);
  const near = border.filter(nearTo(picture, color, 2 * tolerance));
  let own = near.filter(nearTo(picture, color, tolerance));
  if (own.length === 0) return undefined;
  const level = medianColor(picture, own);
  let colorAt: Surface = (_, out) => out.set(level);
  // Each round takes in what lies close to the last fit. That follows a gradient, but not the step to a pale subject.
  for (let round = 0; round < ROUNDS; round++) {
    const distanceAt = distanceFrom(colorAt, picture);
    const reach = Math.min(tolerance, 1 + 2.5 * median(own.map(distanceAt)));
    const close = near.filter((index) => distanceAt(index) <= reach);
    if (close.length === 0) break;
    own = close;
    colorAt = fitSurface(picture, own);
  }
  const distanceAt = distanceFrom(colorAt, picture);
  const share = border.filter((index) => distanceAt(index) <= tolerance / (named ? 1 : 2)).length / border.length;
  if (share < LEAST[named ? "named" : "found"]) return undefined;
  return { colorAt, distanceAt, noise: noiseOf(colorAt, picture, own) };
}

function distanceFrom(colorAt: Surface, { data }: Picture): Backdrop["distanceAt"] {
  const color = new Uint8ClampedArray(3);
  const one: Lab = [0, 0, 0];
  const other: Lab = [0, 0, 0];
  return (index) => {
    colorAt(index, color);
    readLab(color, 0, one);
    readLab(data, index * 4, other);
    return Math.sqrt((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2 + (one[2] - other[2]) ** 2);
  };
}

function noiseOf(colorAt: Surface, { data }: Picture, indexes: number[]): number {
  const color = new Uint8ClampedArray(3);
  const strays = indexes.map((index) => {
    colorAt(index, color);
    return Math.hypot(...[0, 1, 2].map((c) => (data[index * 4 + c] ?? 0) - (color[c] ?? 0)));
  });
  return 2 + 2 * median(strays);
}

function median(values: number[]): number {
  return Float32Array.from(values).sort()[values.length >> 1] ?? 0;
}
