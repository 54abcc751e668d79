import sharp from "sharp";
import type { About } from "../encode/about.ts";
import { writeXmp } from "../encode/write-xmp.ts";
import { AssetError, type Picture } from "../order.ts";
import type { Sheet } from "./sheet.ts";

/** The unit of a delay in milliseconds, the fastest rate that browsers honour, and the longest side. */
const KINDS = { webp: { tick: 1, fastest: 60, side: 16_383 }, gif: { tick: 10, fastest: 50, side: 65_535 } };

/** How an animation is written. */
export interface Animation extends Pick<Sheet, "frameSize" | "fps" | "loop"> {
  type: keyof typeof KINDS;
  /** Pixel art always is. */
  lossless: boolean;
  /** GIF holds none. */
  about?: About;
}

/** Frames of one size as an animated WebP or GIF. */
export async function encodeAnimation(frames: Picture[], animation: Animation): Promise<Uint8Array> {
  const { type, frameSize, fps, about } = animation;
  const { width, height } = frameSize;
  const { tick, fastest, side } = KINDS[type];
  if (Math.max(width, height) > side)
    throw new AssetError(
      `Frames of ${width}x${height} are too large to animate, as the longest side is ${side}. Resize them, or set animations to none.`,
    );
  // Start times are rounded, not delays, so that the whole keeps its length.
  const startOf = (frame: number) => Math.round((frame * 1000) / Math.min(fps, fastest) / tick) * tick;
  const timing = { delay: frames.map((_, at) => startOf(at + 1) - startOf(at)), loop: animation.loop ? 0 : 1 };
  const isPixelArt = frames.some((frame) => frame.isPixelArt);
  const image = sharp(Buffer.concat(frames.map(({ data }) => data)), {
    raw: { width, height: height * frames.length, channels: 4, pageHeight: height },
    limitInputPixels: false,
  });
  // A frame would otherwise take the palette of an earlier one that is nearly its own.
  const exactly = isPixelArt ? { dither: 0, interPaletteMaxError: 0 } : {};
  if (type === "gif") return image.gif({ ...timing, ...exactly, effort: 4, keepDuplicateFrames: true }).toBuffer();
  if (about) image.withXmp(writeXmp(about, frameSize));
  return image.webp({ ...timing, quality: 90, lossless: animation.lossless || isPixelArt }).toBuffer();
}
