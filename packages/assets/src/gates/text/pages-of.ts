import sharp from "sharp";
import type { Size } from "../../check-size.ts";
import type { Picture } from "../../order.ts";
import { flatten } from "../../pixels/flatten.ts";
import { scale } from "../../scale.ts";
import { inside } from "../../steps/fit.ts";
import { toGrey } from "../to-grey.ts";

/** One view of a picture for OCR, as a grey PNG. */
export interface Page extends Size {
  png: Uint8Array;
}

/** The views of a picture in which its text is most likely to be dark on light. */
export async function pagesOf(picture: Picture): Promise<Page[]> {
  const size = inside(picture, { width: 800, height: 800 });
  const scaled = await scale({ ...picture, isPixelArt: false }, size);
  const seen = toGrey(scaled).filter((level) => level >= 0);
  const matte = seen.reduce((sum, level) => sum + level, 0) > 128 * seen.length ? 0 : 255;
  const grey = Uint8Array.from(toGrey(flatten(scaled, [matte, matte, matte])));
  return Promise.all(
    [grey, grey.map((level) => 255 - level)].map(async (levels) => ({
      ...size,
      png: await sharp(levels, { raw: { ...size, channels: 1 } })
        .toColourspace("b-w")
        .png({ compressionLevel: 1 })
        .toBuffer(),
    })),
  );
}
