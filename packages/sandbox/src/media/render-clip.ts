import sharp from "sharp";
import type { Picture, Theme } from "../nodes/value.ts";
import { renderPicture, settle, within } from "./render-picture.ts";

const SIDE = 1280;
/** How far each frame is zoomed in: there and back, so that it loops. */
const ZOOMS = [0, 1, 2, 3, 4, 3, 2, 1];

/** A short animated WebP that stands in for a video, at the video's size up to 1280 pixels. */
export async function renderClip(picture: Picture, theme: Theme): Promise<Buffer> {
  const { width, height } = within(picture, SIDE);
  const still = await settle(await renderPicture({ ...picture, width, height }, theme, 0));
  const sized = await settle(still.resize(width, height, { fit: "fill" }));
  const frames: Buffer[] = [];
  for (const zoom of ZOOMS) {
    const left = Math.floor(width * zoom * 0.004);
    const top = Math.floor(height * zoom * 0.004);
    const crop = sized.clone().extract({ left, top, width: width - 2 * left, height: height - 2 * top });
    frames.push(await crop.resize(width, height, { fit: "fill", kernel: "linear" }).raw().toBuffer());
  }
  return sharp(Buffer.concat(frames), {
    raw: { width, height: height * frames.length, channels: 3, pageHeight: height },
  })
    .webp({ quality: 85, effort: 0, loop: 0, delay: ZOOMS.map(() => 140) })
    .toBuffer();
}
