import type { Step } from "@gesso/templates";
import { parseHex } from "../../color/parse-hex.ts";
import type { Picture } from "../../order.ts";
import { borderOf } from "../../pixels/border-of.ts";
import { borderColor, nearTo } from "../border-color.ts";

/** Takes a flat backdrop away, from the edges inward. Nothing if the picture has none. */
export function removeBackground(
  picture: Picture,
  step: Extract<Step, { type: "remove-background" }>,
): Picture | undefined {
  const tolerance = step.tolerance ?? 10;
  const color = step.color ? parseHex(step.color) : borderColor(picture, tolerance);
  if (!color) return undefined;
  const isNear = nearTo(picture, color, tolerance);
  const { width } = picture;
  const data = Buffer.from(picture.data);
  const next = borderOf(picture);
  for (let at = next.pop(); at !== undefined; at = next.pop()) {
    if (!data[at * 4 + 3] || !isNear(at)) continue;
    data.fill(0, at * 4, at * 4 + 4);
    next.push(at - 1, at + 1, at - width, at + width);
  }
  return { ...picture, data };
}
