import type { Picture } from "./order.ts";
import { reframe } from "./pixels/reframe.ts";
import { checkSource, decode } from "./read/decode.ts";
import { countApngFrames, readApng } from "./read/read-apng.ts";
import { readHeader } from "./read/read-header.ts";

/** How many frames a file has: 1, unless it is animated. */
export async function countFrames(bytes: Uint8Array): Promise<number> {
  return countApngFrames(bytes) || ((await readHeader(bytes)).pages ?? 1);
}

/** Every frame of an animated WebP, GIF or PNG, whole and upright, or the one of a still. `maxPixels` is for all together. */
export async function readFrames(bytes: Uint8Array, maxPixels: number): Promise<Picture[]> {
  const header = await readHeader(bytes);
  const { width, height, format, orientation = 1 } = header;
  const length = await countFrames(bytes);
  checkSource({ width, height }, length, maxPixels);
  if (countApngFrames(bytes) > 0) return readApng(bytes, header);
  if (length === 1) return [await decode(bytes, header)];
  if (orientation === 1 && format !== "tiff") {
    const strip = await decode(bytes, header, { pages: -1 });
    return Array.from({ length }, (_, at) => reframe(strip, { left: 0, top: at * height, width, height }));
  }
  // sharp turns only one frame at a time, and a TIFF's pages may differ in size.
  const frames: Picture[] = [];
  for (let page = 0; page < length; page++) {
    const own = await readHeader(bytes, page);
    checkSource(own, length, maxPixels);
    frames.push(await decode(bytes, own, { page }));
  }
  return frames;
}
