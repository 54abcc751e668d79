import type { Size } from "../check-size.ts";
import type { Picture } from "../order.ts";

/** Scales by nearest neighbour: each new pixel is a copy of the old one under its middle. */
export function takeNearest(picture: Picture, { width, height }: Size): Picture {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * picture.height) / height) * picture.width;
    for (let x = 0; x < width; x++, to += 4)
      data.writeInt32LE(picture.data.readInt32LE((row + Math.floor(((x + 0.5) * picture.width) / width)) * 4), to);
  }
  return { ...picture, data, width, height };
}
