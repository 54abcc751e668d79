import { AssetError } from "./order.ts";

/** In pixels. */
export interface Size {
  width: number;
  height: number;
}

/** Refuses a size before anything of that size is made. `maker` starts the message, as "The pad step". */
export function checkSize({ width, height }: Size, maxPixels: number, maker: string): void {
  if (width * height <= maxPixels) return;
  throw new AssetError(
    `${maker} would make a picture of ${width}x${height}, and the limit is ${maxPixels.toLocaleString("en")} pixels. Ask for a smaller size.`,
  );
}
