import type { Export, Format } from "@gesso/templates";
import { AssetError, type Picture } from "../order.ts";
import { densitiesOf, type Plan } from "./plan.ts";

/** 1x, 2x and 3x, or other scales, in each format. `name` is legal already. */
export function planWeb(
  picture: Picture,
  name: string,
  { size, formats, scales = [1, 2, 3] }: Extract<Export, { type: "web" }> & { formats: Format[] },
): Plan {
  if (new Set(formats.map(({ type }) => type)).size < formats.length)
    throw new AssetError(
      "The web export names a format twice, so two files would have one name. Take one of them out.",
    );
  const pathOf = (factor: number) => `web/${name.toLowerCase()}${factor === 1 ? "" : `@${factor}x`}`;
  return {
    picture,
    densities: densitiesOf(
      picture,
      scales.map((factor) => [pathOf(factor), factor]),
      size,
    ),
    formats,
  };
}
