import { AssetError } from "./order.ts";

/** In pixels. */
export interface Size {
  width: number;
  height: number;
}

/** Scaling and reading a border take far more for each pixel of a side than for each of the area. */
const LONGEST = 65_535;

/** The limit that some pictures of one size are over, in words. Nothing if they are within all. */
export function exceededLimit({ width, height }: Size, maxPixels: number, count = 1): string | undefined {
  if (width * height * count > maxPixels) return `${maxPixels.toLocaleString("en")} pixels`;
  return Math.max(width, height) > LONGEST ? `${LONGEST.toLocaleString("en")} pixels a side` : undefined;
}

/** Refuses a size before anything of that size is made. `maker` starts the message, as "The pad step". */
export function checkSize(size: Size, maxPixels: number, maker: string): void {
  const limit = exceededLimit(size, maxPixels);
  if (!limit) return;
  throw new AssetError(
    `${maker} would make a picture of ${size.width}x${size.height}, and the limit is ${limit}. Ask for a smaller size.`,
  );
}
