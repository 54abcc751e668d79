import type { Export } from "@gesso/templates";
import { checkSize } from "../check-size.ts";
import type { MadeFile, Picture } from "../order.ts";
import { flatten } from "../pixels/flatten.ts";
import { hasClearBorder } from "../pixels/has-clear-border.ts";
import { middleOf, reframe } from "../pixels/reframe.ts";
import { crop } from "../steps/fit.ts";
import { densitiesOf, type Plan } from "./plan.ts";

const CATALOG = "ios/Assets.xcassets";

/** The slots of an app icon: a device, sides in points, and scales. */
const SLOTS: [idiom: string, sides: number[], scales: number[]][] = [
  ["iphone", [20, 29, 40, 60], [2, 3]],
  ["ipad", [20, 29, 40, 76], [1, 2]],
  ["ipad", [83.5], [2]],
  ["ios-marketing", [1024], [1]],
];

/** An image set or an app icon set, in an asset catalog. `name` is legal already. */
export function planIos(
  picture: Picture,
  name: string,
  options: Extract<Export, { type: "ios" }> & { maxPixels: number },
): Plan {
  return options.appIcon
    ? planAppIcon(square(picture, options.maxPixels), name)
    : planImageSet(picture, name, options.size);
}

function planImageSet(picture: Picture, name: string, size?: number): Plan {
  const folder = `${CATALOG}/${name}.imageset`;
  const stemOf = (scale: number) => (scale > 1 ? `${name}@${scale}x` : name);
  const images = [1, 2, 3].map((scale) => ({
    filename: `${stemOf(scale)}.png`,
    idiom: "universal",
    scale: `${scale}x`,
  }));
  const densities = densitiesOf(
    picture,
    [1, 2, 3].map((scale) => [`${folder}/${stemOf(scale)}`, scale]),
    size,
  );
  return { picture, densities, formats: [{ type: "png" }], extras: [contents(CATALOG), contents(folder, images)] };
}

function planAppIcon(picture: Picture, name: string): Plan {
  const folder = `${CATALOG}/${name}.appiconset`;
  const slots = SLOTS.flatMap(([idiom, sides, scales]) =>
    sides.flatMap((side) => scales.map((scale) => ({ idiom, side, scale }))),
  );
  const images = slots.map(({ idiom, side, scale }) => ({
    filename: `${name}-${side * scale}.png`,
    idiom,
    scale: `${scale}x`,
    size: `${side}x${side}`,
  }));
  const sides = [...new Set(slots.map(({ side, scale }) => side * scale))];
  return {
    // The App Store refuses an icon with an alpha channel.
    picture: flatten(picture, [255, 255, 255]),
    densities: sides.map((side) => ({ path: `${folder}/${name}-${side}`, width: side, height: side })),
    formats: [{ type: "png" }],
    extras: [contents(CATALOG), contents(folder, images)],
  };
}

function square(picture: Picture, maxPixels: number): Picture {
  if (!hasClearBorder(picture)) return crop(picture, { width: 1, height: 1 });
  const side = Math.max(picture.width, picture.height);
  checkSize({ width: side, height: side }, maxPixels, "Squaring the app icon");
  return reframe(picture, middleOf(picture, { width: side, height: side }));
}

/** Spaced as Xcode writes it, so that opening the catalog changes no file. */
function contents(folder: string, images?: Record<string, string>[]): MadeFile {
  const text = JSON.stringify({ images, info: { author: "xcode", version: 1 } }, null, 2).replaceAll('": ', '" : ');
  return {
    role: "export",
    path: `${folder}/Contents.json`,
    bytes: Buffer.from(`${text}\n`),
    contentType: "application/json",
  };
}
