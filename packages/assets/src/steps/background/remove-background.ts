import type { Step } from "@gesso/templates";
import { parseHex } from "../../color/parse-hex.ts";
import { AssetError, type Picture } from "../../order.ts";
import { hasClearBorder } from "../../pixels/has-clear-border.ts";
import { findBackdrop } from "./find-backdrop.ts";
import { flood, GONE } from "./flood.ts";
import { ringsOf } from "./rings-of.ts";
import { softenEdges } from "./soften-edges.ts";

/** The most pixels along a cut. Each takes some hundreds of bytes to soften, and a furry subject at 4096x4096 has far fewer. */
const MOST_SOFTENED = 2_000_000;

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
  if (picture.isPixelArt) return { ...picture, data };
  const edge = ringsOf(marks, picture);
  if (edge.rings.reduce((sum, { length }) => sum + length, 0) > MOST_SOFTENED)
    throw new AssetError(
      "The subject's outline is too long to soften. Put a resize step before remove-background, or remove it in the graph.",
    );
  softenEdges(picture, { ...backdrop, ...edge }, data);
  return { ...picture, data };
}
