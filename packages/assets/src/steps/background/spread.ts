import type { Size } from "../../check-size.ts";

/** The pixels beside these that `take` accepts. It must refuse a pixel that it has taken before. */
export function spread(from: number[], { width, height }: Size, take: (index: number) => boolean): number[] {
  const taken: number[] = [];
  for (const index of from) {
    const x = index % width;
    if (x > 0 && take(index - 1)) taken.push(index - 1);
    if (x < width - 1 && take(index + 1)) taken.push(index + 1);
    if (index >= width && take(index - width)) taken.push(index - width);
    if (index < width * (height - 1) && take(index + width)) taken.push(index + width);
  }
  return taken;
}
