import type { Format } from "@gesso/templates";
import type { Size } from "../check-size.ts";
import type { MadeFile, Order, Picture } from "../order.ts";

/** An order, for some of its pictures. */
export interface ExportOrder extends Order {
  /** Which of the output's pictures is the first of these. Default 0. */
  first?: number;
}

/** One size of a picture, and where it goes. The path has no extension. */
export interface Density extends Size {
  path: string;
}

/** What an export makes of one picture: each density in each format, and files that describe them. */
export interface Plan {
  picture: Picture;
  densities: Density[];
  formats: Format[];
  extras?: MadeFile[];
}

/**
 * A density for each path, by its factor. `size` is the longer side at 1x. Without it the largest density is the picture
 * itself, but pixel art is itself at 1x, since it cannot lose a pixel.
 */
export function densitiesOf(picture: Picture, factors: [path: string, factor: number][], size?: number): Density[] {
  const longer = Math.max(picture.width, picture.height);
  const base = size ?? (picture.isPixelArt ? longer : longer / Math.max(...factors.map(([, factor]) => factor)));
  return factors.map(([path, factor]) => {
    const scaled = (side: number) => Math.max(1, Math.round((side * base * factor) / longer));
    return { path, width: scaled(picture.width), height: scaled(picture.height) };
  });
}
