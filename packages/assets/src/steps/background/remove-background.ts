import type { Step } from "@gesso/templates";
import { parseHex } from "../../color/parse-hex.ts";
import type { Picture } from "../../order.ts";
import { hasClearBorder } from "../../pixels/has-clear-border.ts";
import { findBackdrop } from "./find-backdrop.ts";
import { flood, GONE } from "./flood.ts";
import { ringsOf } from "./rings-of.ts";
import { softenEdges } from "./soften-edges.ts";

/** Takes a flat backdrop away, from the edges inward. Nothing if the picture has none. A cut-out is left as it is. */
export function removeBackground(
  picture: Picture,
  step: Extract<Step, { type: "remove-background" }>,
): Picture | undefined {
  if (!step.color && hasClearBorder(picture)) return picture;
  const tolerance = step.tolerance ?? 10;
  const backdrop = findBackdrop(picture, tolerance, step.color ? parseHex(step.color) : undefined);
  if (!backdrop) return undefined;
  const marks = flood(picture, backdrop, tolerance);
  const data = Buffer.from(picture.data);
  for (let index = 0; index < marks.length; index++) if (marks[index] === GONE) data.writeInt32LE(0, index * 4);
  if (!picture.isPixelArt) softenEdges(picture, { ...backdrop, ...ringsOf(marks, picture) }, data);
  return { ...picture, data };
}
