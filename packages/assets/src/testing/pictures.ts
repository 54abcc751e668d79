import type { Pipeline } from "@gesso/templates";
import sharp from "sharp";
import type { Order, Picture } from "../order.ts";
import { toSharp } from "../pixels/to-sharp.ts";

export const MAX_PIXELS = 2_000_000;
export const [RED, GREEN, BLUE, WHITE, CLEAR] = [
  [220, 30, 40, 255],
  [20, 180, 60, 255],
  [30, 60, 200, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 0],
];

/** A picture whose pixels are given by a function, as RGB or RGBA. */
export function draw(width: number, height: number, colorAt: (x: number, y: number) => number[]): Picture {
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let at = 0; at < width * height; at++) data.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return { data: Buffer.from(data), width, height };
}

/** One pixel's RGBA. */
export function pixelAt({ data, width }: Picture, x: number, y: number): number[] {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

/** Every pixel's RGBA. */
export function pixelsOf(picture: Picture): number[][] {
  return Array.from({ length: picture.width * picture.height }, (_, at) => pixelAt(picture, at, 0));
}

/** The largest difference in the channels that `wanted` has. */
export function gap(found: ArrayLike<number>, wanted: ArrayLike<number>): number {
  return Array.from(wanted).reduce((most, value, at) => Math.max(most, Math.abs(value - found[at])), 0);
}

/** Numbers from -1 to 1, the same for the same seed. */
export function noiseFrom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 31 - 1;
  };
}

/** Decodes a file with sharp alone. */
export async function decoded(bytes: Uint8Array): Promise<Picture> {
  const { data, info } = await sharp(bytes).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** An order for some pictures, as PNGs. */
export async function orderOf(pictures: Picture[], pipeline: Pipeline, more: Partial<Order> = {}): Promise<Order> {
  const sources = await Promise.all(pictures.map((picture) => toSharp(picture).png().toBuffer()));
  const about = { run: "r1", template: "icons", revision: "3f9a", output: "key" };
  return { sources, pipeline, gates: [], references: {}, name: "Gold Key", about, maxPixels: MAX_PIXELS, ...more };
}
