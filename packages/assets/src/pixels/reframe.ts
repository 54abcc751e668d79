import type { Size } from "../check-size.ts";
import type { Rgb } from "../color/parse-hex.ts";
import type { Picture } from "../order.ts";

/** A part of a picture, in pixels from its top left. */
export interface Box extends Size {
  left: number;
  top: number;
}

/** Copies what lies in a box. Where the box reaches past the picture, it is transparent, or has the given colour. */
export function reframe(picture: Picture, { left, top, width, height }: Box, fill?: Rgb): Picture {
  if (left === 0 && top === 0 && width === picture.width && height === picture.height) return picture;
  const data = Buffer.alloc(width * height * 4, fill ? Uint8Array.of(...fill, 255) : 0);
  const [from, to] = [Math.max(left, 0), Math.min(left + width, picture.width)];
  for (let y = Math.max(top, 0); from < to && y < Math.min(top + height, picture.height); y++) {
    const row = y * picture.width;
    picture.data.copy(data, ((y - top) * width + from - left) * 4, (row + from) * 4, (row + to) * 4);
  }
  return { ...picture, data, width, height };
}

/** The box of a size that has the same middle as the picture. */
export function middleOf(picture: Size, { width, height }: Size): Box {
  return {
    left: Math.trunc((picture.width - width) / 2),
    top: Math.trunc((picture.height - height) / 2),
    width,
    height,
  };
}
