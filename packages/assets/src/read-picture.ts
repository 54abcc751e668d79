import type { Metadata } from "sharp";
import type { Picture } from "./order.ts";
import { checkSource, decode } from "./read/decode.ts";
import { countApngFrames, readApng } from "./read/read-apng.ts";
import { readHeader } from "./read/read-header.ts";

/** Decodes a file, or the first frame of an animation, as upright sRGB. Its size is checked first, by its header. */
export async function readPicture(bytes: Uint8Array, maxPixels: number): Promise<Picture> {
  const header = await readHeader(bytes);
  checkSource(header, 1, maxPixels);
  return decodeFirst(bytes, header);
}

/** The same, of a file whose header has been checked. What sharp sees of an animated PNG need not be one of its frames. */
export async function decodeFirst(bytes: Uint8Array, header: Metadata): Promise<Picture> {
  const [first] = countApngFrames(bytes) > 0 ? await readApng(bytes, header, 1) : [];
  return first ?? decode(bytes, header);
}
