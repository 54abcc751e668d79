import type { Export } from "@gesso/templates";
import { checkSize } from "../check-size.ts";
import { aboutOf } from "../encode/about.ts";
import type { Delivery, MadeFile, Order, Picture } from "../order.ts";
import { legalName } from "./legal-name.ts";
import type { ExportOrder, Plan } from "./plan.ts";
import { planAndroid } from "./plan-android.ts";
import { planIos } from "./plan-ios.ts";
import { planWeb } from "./plan-web.ts";
import { writeDensities } from "./write-densities.ts";

/** An export that is one picture at several sizes. */
export type DensityExport = Exclude<Export, { type: "unity" }>;

const TITLES = { android: "The Android export", ios: "The iOS export", web: "The web export" };

/** Makes one export's folders from an order's finished pictures, or from a sheet's frames. Each gets a name of its own. */
export async function exportPictures(
  pictures: Picture[],
  wanted: DensityExport,
  order: ExportOrder,
): Promise<Omit<Delivery, "verdicts">> {
  const title = TITLES[wanted.type];
  // Xcode looks for this name, unless the target's settings give another.
  const name = wanted.type === "ios" && wanted.appIcon && order.name === order.about.output ? "AppIcon" : order.name;
  // The limit is for all of a sheet's frames together.
  const maxPixels = Math.floor(order.maxPixels / pictures.length);
  const maker = pictures.length > 1 ? `${title}, for each of ${pictures.length} frames,` : title;
  const plans = pictures.map((picture, index) =>
    planOf(picture, wanted, { ...order, maxPixels, name: legalName(name, (order.first ?? 0) + index) }),
  );
  for (const density of plans.flatMap(({ densities }) => densities)) checkSize(density, maxPixels, maker);
  const files = new Map<string, MadeFile>();
  for (const plan of plans)
    for (const file of [...(plan.extras ?? []), ...(await writeDensities(plan, aboutOf(order)))])
      files.set(file.path, file);
  return { files: [...files.values()], warnings: plans.flatMap((plan) => warnOfEnlarging(plan, title)).slice(0, 1) };
}

function planOf(picture: Picture, wanted: DensityExport, { name, pipeline, maxPixels }: Order): Plan {
  const format = pipeline.format ?? { type: "png" };
  switch (wanted.type) {
    case "android":
      return planAndroid(picture, name, { ...wanted, format: wanted.format ?? format });
    case "ios":
      return planIos(picture, name, { ...wanted, maxPixels });
    case "web":
      return planWeb(picture, name, { ...wanted, formats: wanted.formats ?? [format] });
  }
}

function warnOfEnlarging({ picture, densities }: Plan, title: string): string[] {
  const { width, height, isPixelArt } = picture;
  const [largest] = densities
    .filter((density) => density.width > width || density.height > height)
    // Pixel art loses nothing at a whole multiple of its size.
    .filter((density) => !isPixelArt || density.width % width !== 0 || density.height % height !== 0)
    .sort((one, other) => other.width * other.height - one.width * one.height);
  if (!largest) return [];
  const harm = isPixelArt
    ? "its pixels are uneven there. Choose sizes that are whole multiples of its own."
    : "it will look soft. Make a larger picture, or export a smaller size.";
  return [`${title} enlarges the picture from ${width}x${height} to ${largest.width}x${largest.height}, so ${harm}`];
}
