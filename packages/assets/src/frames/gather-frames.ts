import { AssetError, type Order } from "../order.ts";
import { readHeader } from "../read/read-header.ts";
import { countFrames, readFrames } from "../read-frames.ts";
import type { Stepped } from "../steps/apply-steps.ts";
import { cutGrid } from "./cut-grid.ts";

const MOST_FRAMES = 1024;

/** An order's frames before any step. */
export interface Gathered extends Stepped {
  /** The mean rate of the first animated WebP or GIF. */
  fps?: number;
}

/** Each source, or each frame of an animated one, cut into its cells if the pipeline has a grid. */
export async function gatherFrames({ sources, pipeline, maxPixels }: Order): Promise<Gathered> {
  if (sources.length === 0)
    throw new AssetError("The output has no picture to make frames of. Check that its node saves images.");
  const grid = pipeline.frames?.grid;
  const frames: Gathered = { pictures: [], warnings: [] };
  let pixels = 0;
  for (const source of sources) {
    const { width, height, delay = [] } = await readHeader(source);
    const count = await countFrames(source);
    checkCount(count);
    pixels += width * height * count;
    if (pixels > maxPixels)
      throw new AssetError(
        `The frames have more than ${maxPixels.toLocaleString("en")} pixels in all, which is the limit. Make fewer or smaller ones.`,
      );
    if (count > 1) frames.fps ??= rateOf(delay);
    for (const picture of await readFrames(source, maxPixels)) {
      const { pictures, warnings } = grid ? cutGrid(picture, grid) : { pictures: [picture], warnings: [] };
      checkCount(frames.pictures.push(...pictures));
      frames.warnings.push(...warnings);
    }
  }
  return frames;
}

function checkCount(count: number): void {
  if (count > MOST_FRAMES)
    throw new AssetError(
      `There are more than ${MOST_FRAMES} frames, which is the most that a sheet holds. Make fewer.`,
    );
}

function rateOf(delays: number[]): number | undefined {
  const total = delays.reduce((sum, delay) => sum + delay, 0);
  return total > 0 ? Math.min(60, Math.max(0.1, Math.round((delays.length * 100_000) / total) / 100)) : undefined;
}
