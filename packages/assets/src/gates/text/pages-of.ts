import sharp from "sharp";
import type { Size } from "../../check-size.ts";
import type { Picture } from "../../order.ts";
import { flatten } from "../../pixels/flatten.ts";
import { scale } from "../../scale.ts";
import { inside } from "../../steps/fit.ts";
import { toGrey } from "../to-grey.ts";

/** Every picture is read at about this many pixels, which bounds the time and makes small lettering large enough. */
const AREA = 800 * 800;
const LONGEST = 2400;

/** One view of a picture for OCR, as a grey PNG. */
export interface Page extends Size {
  png: Uint8Array;
}

/**
 * Tesseract cuts a page into ink and paper at one level, which suits a document and loses most lettering on a picture. So it is
 * shown four: the picture in grey, then as ink what is nearly white, what is lighter than its surroundings, and what is darker.
 */
export async function pagesOf(picture: Picture): Promise<Page[]> {
  const { width, height } = picture;
  const side = Math.min(LONGEST, Math.max(width, height) * Math.sqrt(AREA / (width * height)));
  const size = inside(picture, { width: side, height: side });
  const grey = onContrast(await scale({ ...picture, isPixelArt: false }, size));
  const open = (levels: Int16Array) =>
    sharp(new Uint8ClampedArray(levels), { raw: { ...size, channels: 1 } }).toColourspace("b-w");
  const around = await open(grey).blur(12).raw().toBuffer();
  const ink = (strength: number) => 255 - 5 * strength;
  const views = [
    grey,
    grey.map((level) => ink(level - 194)),
    grey.map((level, at) => ink(level - (around[at] ?? 0) - 10)),
    grey.map((level, at) => ink((around[at] ?? 0) - level - 10)),
  ];
  return Promise.all(
    views.map(async (view) => ({ ...size, png: await open(view).png({ compressionLevel: 1 }).toBuffer() })),
  );
}

/** In grey, with a light subject laid on black and a dark one on white. */
function onContrast(picture: Picture): Int16Array {
  let lightness = 0;
  for (const level of toGrey(picture)) if (level >= 0) lightness += level - 128;
  const matte = lightness > 0 ? 0 : 255;
  return toGrey(flatten(picture, [matte, matte, matte]));
}
