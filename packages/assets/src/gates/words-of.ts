import { endianness } from "node:os";
import type { Picture } from "../order.ts";

/** Each pixel as one number, with red in the lowest byte and alpha in the highest. So one that is at least half opaque is negative. */
export function wordsOf({ data }: Picture): Int32Array {
  const isUsable = data.byteOffset % 4 === 0 && endianness() === "LE";
  if (isUsable) return new Int32Array(data.buffer, data.byteOffset, data.length / 4);
  return Int32Array.from({ length: data.length / 4 }, (_, index) => data.readInt32LE(index * 4));
}
