import type { Export, Format } from "@gesso/templates";
import type { Picture } from "../order.ts";
import { densitiesOf, type Plan } from "./plan.ts";

const FACTORS = Object.entries({ ldpi: 0.75, mdpi: 1, hdpi: 1.5, xhdpi: 2, xxhdpi: 3, xxxhdpi: 4 });

/** Android's six density folders. `name` is legal already. */
export function planAndroid(
  picture: Picture,
  name: string,
  options: Extract<Export, { type: "android" }> & { format: Format },
): Plan {
  const pathOf = (density: string) => `android/${options.folder ?? "drawable"}-${density}/${name.toLowerCase()}`;
  const densities = densitiesOf(
    picture,
    FACTORS.map(([density, factor]) => [pathOf(density), factor]),
    options.size,
  );
  return { picture, densities, formats: [options.format] };
}
