import type { Rgb } from "../color/parse-hex.ts";
import type { Picture } from "../order.ts";
import { isOpaque } from "./is-opaque.ts";

/** Lays a picture on a colour. */
export function flatten(picture: Picture, matte: Rgb): Picture {
  if (isOpaque(picture)) return picture;
  const data = Buffer.from(picture.data);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    if (alpha === 255) continue;
    for (let c = 0; c < 3; c++)
      data[at + c] = ((data[at + c] ?? 0) * alpha + (matte[c] ?? 0) * (255 - alpha) + 127) / 255;
    data[at + 3] = 255;
  }
  return { ...picture, data };
}
