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
  const scaled = await scale({ ...picture, isPixelArt: false }, size);
  // Lettering may stand clear of a cut-out's subject, so light ink is looked for on black, and dark ink on white.
  const [onBlack, onWhite] = [toGrey(flatten(scaled, [0, 0, 0])), toGrey(flatten(scaled, [255, 255, 255]))];
  const open = (levels: Int16Array) =>
    sharp(new Uint8ClampedArray(levels), { raw: { ...size, channels: 1 } }).toColourspace("b-w");
  const around = (levels: Int16Array) => open(levels).blur(12).raw().toBuffer();
  const [aroundBlack, aroundWhite] = await Promise.all([around(onBlack), around(onWhite)]);
  const ink = (strength: number) => 255 - 5 * strength;
  const views = [
    isLight(scaled) ? onBlack : onWhite,
    onBlack.map((level) => ink(level - 194)),
    onBlack.map((level, at) => ink(level - (aroundBlack[at] ?? 0) - 10)),
    onWhite.map((level, at) => ink((aroundWhite[at] ?? 0) - level - 10)),
  ];
  return Promise.all(
    views.map(async (view) => ({ ...size, png: await open(view).png({ compressionLevel: 1 }).toBuffer() })),
  );
}

function isLight(picture: Picture): boolean {
  let lightness = 0;
  for (const level of toGrey(picture)) if (level >= 0) lightness += level - 128;
  return lightness > 0;
}
