import { checkSize, type Size } from "../check-size.ts";
import type { Picture } from "../order.ts";
import { hasClearBorder } from "../pixels/has-clear-border.ts";
import { contain, cover } from "./fit.ts";

/** Brings a set to the size that was asked for. Cut-outs are shown whole, since a crop would cut the subject. */
export async function fitToTarget(pictures: Picture[], target: Size, maxPixels: number): Promise<Picture[]> {
  checkSize(target, maxPixels, "Fitting it to the size that was asked for");
  const fit = pictures.some(hasClearBorder) ? contain : cover;
  return Promise.all(pictures.map((picture) => fit(picture, target)));
}
