import type { Picture } from "../order.ts";
import { SOLID } from "./finding.ts";

/** Each pixel's BT.601 luma from 0 to 255, or -1 where it is not opaque. */
export function toGrey({ data }: Picture): Int16Array {
  const grey = new Int16Array(data.length / 4);
  for (let index = 0, at = 0; index < grey.length; index++, at += 4)
    grey[index] =
      (data[at + 3] ?? 0) < SOLID
        ? -1
        : (77 * (data[at] ?? 0) + 150 * (data[at + 1] ?? 0) + 29 * (data[at + 2] ?? 0) + 128) >> 8;
  return grey;
}
