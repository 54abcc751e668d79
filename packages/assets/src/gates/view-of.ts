import type { Picture } from "../order.ts";

/** For reading a pixel in one go, as `getInt32(index * 4, true)`: red is the lowest byte, and alpha the highest. */
export function viewOf({ data }: Picture): DataView {
  return new DataView(data.buffer, data.byteOffset, data.length);
}
