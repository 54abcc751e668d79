import type { CSSProperties } from "react";

/** A picture is enlarged up to this, by a whole factor, with its pixels kept square. */
const ENLARGED_SIDE = 512;

/** Sizes a picture to the largest that fits the size container around it. */
export function fitStyle({ width, height }: { width: number; height: number }, isPixelArt = false): CSSProperties {
  const zoom = Math.max(1, Math.floor(ENLARGED_SIDE / Math.max(width, height)));
  return {
    width: `min(100cqw, ${(100 * width) / height}cqh, ${width * zoom}px)`,
    aspectRatio: `${width} / ${height}`,
    imageRendering: isPixelArt || zoom > 1 ? "pixelated" : undefined,
  };
}
