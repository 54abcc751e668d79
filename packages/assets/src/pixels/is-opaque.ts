import type { Picture } from "../order.ts";

/** Whether nothing shows through any pixel. */
export function isOpaque({ data }: Picture): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}
