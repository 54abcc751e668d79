import type { Step } from "@gesso/templates";
import { checkSize } from "../check-size.ts";
import { parseHex } from "../color/parse-hex.ts";
import type { Picture } from "../order.ts";
import { middleOf, reframe } from "../pixels/reframe.ts";

/** The `pad` step. */
export function pad(picture: Picture, step: Extract<Step, { type: "pad" }>, maxPixels: number): Picture {
  const longer = Math.max(picture.width, picture.height);
  const margin = (step.pixels ?? 0) + Math.round((step.share ?? 0) * longer);
  const padded = (side: number) => (step.square ? longer : side) + 2 * margin;
  const size = { width: padded(picture.width), height: padded(picture.height) };
  checkSize(size, maxPixels, "The pad step");
  return reframe(picture, middleOf(picture, size), step.color ? parseHex(step.color) : undefined);
}
