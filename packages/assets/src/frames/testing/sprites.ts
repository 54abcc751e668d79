import type { Pipeline } from "@gesso/templates";
import { finishOrder } from "../../finish-order.ts";
import type { Delivery, Order, Picture } from "../../order.ts";
import { toSharp } from "../../pixels/to-sharp.ts";

export const CLEAR = [0, 0, 0, 0];
export const WHITE = [255, 255, 255];
export const RED = [220, 30, 30];
export const GREEN = [30, 180, 60];
export const BLUE = [30, 60, 220];

/** A picture with a colour for each pixel, opaque unless it has a fourth number. */
export function paint(width: number, height: number, colorAt: (x: number, y: number) => number[]): Picture {
  const data = Buffer.alloc(width * height * 4, 255);
  for (let at = 0; at < width * height; at++) data.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return { data, width, height };
}

/** A rectangle in a frame of 16x16. */
export function block([left = 0, top = 0, width = 0, height = 0]: number[], color = RED, backdrop = CLEAR): Picture {
  return paint(16, 16, (x, y) => (x >= left && x < left + width && y >= top && y < top + height ? color : backdrop));
}

export const pixelOf = ({ data, width }: Picture, x: number, y: number) => [
  ...data.subarray((y * width + x) * 4).subarray(0, 4),
];

export const toPng = (picture: Picture) => toSharp(picture).png().toBuffer();

/** Finishes pictures as the output `walk`. */
export async function deliver(pictures: Picture[], pipeline: Pipeline, more: Partial<Order> = {}): Promise<Delivery> {
  return finishOrder({
    sources: await Promise.all(pictures.map(toPng)),
    pipeline,
    gates: [],
    references: {},
    name: "hero",
    about: { run: "run_1", template: "sprites", revision: "abc", output: "walk" },
    maxPixels: 1_000_000,
    ...more,
  });
}

export function fileOf({ files }: Delivery, ending: string): Buffer {
  const file = files.find(({ path }) => path.endsWith(ending));
  if (!file) throw new Error(`No file ends in ${ending}: ${files.map(({ path }) => path)}`);
  return Buffer.from(file.bytes);
}
