import type { Step } from "@gesso/templates";
import { checkSize } from "../check-size.ts";
import type { Picture } from "../order.ts";
import { scale } from "../scale.ts";
import { contain, cover, inside } from "./fit.ts";

/** The `resize` step. */
export function resize(picture: Picture, step: Extract<Step, { type: "resize" }>, maxPixels: number): Promise<Picture> {
  const room = { width: step.width ?? Number.POSITIVE_INFINITY, height: step.height ?? Number.POSITIVE_INFINITY };
  const fit = step.width && step.height ? (step.fit ?? "cover") : "inside";
  const size = fit === "inside" ? inside(picture, room) : room;
  checkSize(size, maxPixels, "The resize step");
  return { cover, contain, inside: scale }[fit](picture, size);
}
