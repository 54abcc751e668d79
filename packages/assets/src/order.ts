import type { Gate, Pipeline } from "@gesso/templates";

/** Upright sRGB pixels, 8 bits each of red, green, blue and straight alpha. */
export interface Picture {
  data: Buffer;
  width: number;
  height: number;
  /** It is scaled only by nearest neighbour. */
  isPixelArt?: boolean;
}

/** All that is needed to finish one output of one run. */
export interface Order {
  /** The output's files as the backend gave them, in order. */
  sources: Uint8Array[];
  pipeline: Pipeline;
  gates: Gate[];
  /** The bytes of the likeness gates' references, by their ids. */
  references: Record<string, Uint8Array>;
  /** What has been read of references, by their ids. Whoever passes the same map again saves their decoding. */
  sketches?: Map<string, Float64Array>;
  /** What the asset is called, in any words. Each export makes a legal name of it. */
  name: string;
  /** The size that the caller asked for. It is fitted after the steps. */
  target?: { width: number; height: number };
  /** Written into each file, unless the pipeline strips it. With `name`, `template` and `output` also seed Unity's GUIDs. */
  about: {
    run: string;
    template: string;
    revision: string;
    output: string;
    prompt?: string;
    seed?: string;
    type?: string;
  };
  /** The caller keeps the sources as the assets, so none is encoded, and the size gate sees their size. */
  keepsSources?: boolean;
  /** The most pixels in a source, or in anything made of it. */
  maxPixels: number;
}

/** A file that was made. */
export interface MadeFile {
  /** `asset`: a finished picture, or a sheet with its atlas and animations. `export`: a file of an engine's folder. */
  role: "asset" | "export";
  /** An asset is named after its output, as `key.png` or `key.2.png`. An export has folders, as `android/drawable-mdpi/key.png`. */
  path: string;
  bytes: Uint8Array;
  contentType: string;
  width?: number;
  height?: number;
}

/** What one gate found in one picture or frame. */
export interface Verdict {
  gate: Gate["type"];
  /** Which picture or frame, from 0. */
  index: number;
  passed: boolean;
  /** What was measured, and what it was held to. */
  value: number;
  limit: number;
  /** The same in a sentence: `91.2% of its pixels are on the palette, and 95% must be.` */
  summary: string;
  /** Only if it failed: a PNG of the picture with what failed marked. */
  overlay?: Uint8Array;
}

/** What came of an order. */
export interface Delivery {
  files: MadeFile[];
  verdicts: Verdict[];
  /** Such as that an export had to enlarge the picture. */
  warnings: string[];
}

/** A picture that cannot be finished. The message names the cause and the next step. */
export class AssetError extends Error {
  override name = "AssetError";
}
