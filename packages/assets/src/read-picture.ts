import type { Picture } from "./order.ts";
import { checkSource, decode } from "./read/decode.ts";
import { readHeader } from "./read/read-header.ts";

/** Decodes a file, or the first frame of an animation, as upright sRGB. Its size is checked first, by its header. */
export async function readPicture(bytes: Uint8Array, maxPixels: number): Promise<Picture> {
  checkSource(await readHeader(bytes), 1, maxPixels);
  return decode(bytes);
}
