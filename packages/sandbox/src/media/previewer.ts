import sharp from "sharp";
import { Random } from "../art/random.ts";
import type { Picture, Theme } from "../nodes/value.ts";
import { renderPicture, settle, within } from "./render-picture.ts";

const SIDE = 384;
const NOISE_SIDE = 32;

/** Returns a function that draws the picture part of the way out of noise, as a JPEG. `done` runs from 0 to 1. */
export async function previewer(picture: Picture, theme: Theme): Promise<(done: number) => Promise<Buffer>> {
  const size = within(picture, SIDE);
  const raw = { ...size, channels: 3 } as const;
  const final = await settle(await renderPicture({ ...picture, ...size }, theme, 0));
  let noise: Buffer | undefined;

  return async (done) => {
    const left = 1 - done;
    if (left <= 0) return final.clone().jpeg({ quality: 85 }).toBuffer();
    noise ??= await softNoise(theme, raw);
    const pixels = await final
      .clone()
      .blur({ sigma: 0.3 + 20 * left ** 2, precision: "approximate" })
      .raw()
      .toBuffer();
    const share = 0.85 * left ** 2.5;
    for (let at = 0; at < pixels.length; at++) pixels[at] = (pixels[at] ?? 0) * (1 - share) + (noise[at] ?? 0) * share;
    return sharp(pixels, { raw }).jpeg({ quality: 75 }).toBuffer();
  };
}

function softNoise(theme: Theme, { width, height }: { width: number; height: number }): Promise<Buffer> {
  const random = new Random(theme.digest);
  const cells = Uint8Array.from({ length: NOISE_SIDE * NOISE_SIDE * 3 }, () => random.between(70, 180));
  return sharp(cells, { raw: { width: NOISE_SIDE, height: NOISE_SIDE, channels: 3 } })
    .resize(width, height)
    .raw()
    .toBuffer();
}
