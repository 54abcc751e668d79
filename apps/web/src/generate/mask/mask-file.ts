import { encodePng, type Pixels } from "./encode-png.ts";

/** A picture's pixels, at a size. */
export function pixelsOf(image: CanvasImageSource, { width, height }: { width: number; height: number }): ImageData {
  const context = new OffscreenCanvas(width, height).getContext("2d");
  if (!context) throw new Error("This browser cannot open a picture of that size. Use a smaller one.");
  context.drawImage(image, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/** Makes a mask's file into paint, in place. What is transparent is masked; in a plain mask with no transparency, what is white. */
export function toPaint(file: ImageData, { isPicture }: { isPicture: boolean }): ImageData {
  const { data } = file;
  const byAlpha = isPicture || data.some((value, at) => at % 4 === 3 && value < 255);
  for (let at = 0; at < data.length; at += 4) data[at + 3] = byAlpha ? 255 - (data[at + 3] ?? 0) : (data[at] ?? 0);
  return file;
}

/**
 * The file of what was painted. It is white and transparent there, and opaque black elsewhere, so Load Image, which reads
 * the inverse of alpha, and Load Image (as Mask), on any channel, find the same mask. With a picture, it has those colours.
 */
export async function writeMask(paint: Pixels, picture?: Pixels): Promise<File> {
  const data = new Uint8ClampedArray(picture?.data ?? paint.data);
  for (let at = 0; at < data.length; at += 4) {
    const amount = paint.data[at + 3] ?? 0;
    if (!picture) data.fill(amount, at, at + 3);
    data[at + 3] = 255 - amount;
  }
  const png = await encodePng({ width: paint.width, height: paint.height, data });
  return new File([png], "mask.png", { type: png.type });
}
