import type { Size } from "./check-size.ts";
import type { Picture } from "./order.ts";
import { fromSharp } from "./pixels/from-sharp.ts";
import { toSharp } from "./pixels/to-sharp.ts";

/** Brings a picture to exactly this size, by Lanczos or, for pixel art, by nearest neighbour. The caller checks the size. */
export async function scale(picture: Picture, { width, height }: Size): Promise<Picture> {
  if (width === picture.width && height === picture.height) return picture;
  if (picture.isPixelArt) return sample(picture, { width, height });
  return fromSharp(toSharp(picture).resize(width, height, { fit: "fill" }));
}

function sample(picture: Picture, { width, height }: Size): Picture {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * picture.height) / height) * picture.width;
    for (let x = 0; x < width; x++, to += 4)
      data.writeInt32LE(picture.data.readInt32LE((row + Math.floor(((x + 0.5) * picture.width) / width)) * 4), to);
  }
  return { ...picture, data, width, height };
}
