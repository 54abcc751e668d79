import type { Json } from "@gesso/graph-core";

/** What flows along a wire: never a tensor, only enough to tell what the result would look like. */
export interface Value {
  /** The socket type, such as `IMAGE`. */
  type: string;
  /** A number, text or boolean. */
  scalar?: Json;
  picture?: Picture;
  /** The sampling steps that a schedule stands for. */
  steps?: number;
  /** The file that a loaded model came from. */
  model?: string;
  theme: Theme;
}

/** What a placeholder is drawn from. */
export interface Theme {
  /** A hash of every seed, text and input file upstream. */
  digest: string;
  /** The positive prompt, which picks the mood. */
  words: string;
  /** Some positive text asks for a sprite. */
  isSprite?: boolean;
  /** The nearest seed upstream. */
  seed?: string;
}

/** A batch of images, masks, frames or latents. The size is always in pixels. */
export interface Picture {
  width: number;
  height: number;
  count: number;
  /** Real pixels, where no model has touched them. Absent for a placeholder. */
  source?: { file: Buffer } | { color: number };
  edits: Edit[];
  /** As a mask: what a background remover found, or a loaded picture's own transparency. */
  joinsAs?: "cut-out" | "keep-alpha";
}

/** A change that the sandbox really makes. */
export type Edit =
  | { kind: "invert" | "cut-out" | "keep-alpha" }
  | { kind: "resize"; width: number; height: number; crop: boolean; method: string };
