import type { Rgb } from "./parse-hex.ts";
import { type Lab, toLab } from "./to-lab.ts";

/** A colour, and how many pixels have it. */
interface Swatch {
  rgb: Rgb;
  lab: Lab;
  count: number;
}

/** Colours that one entry of the palette stands for, with the axis of Lab along which they differ most. */
interface Group {
  swatches: Swatch[];
  error: number;
  axis: number;
  middle: number;
}

/**
 * At most `most` colours that stand for those counted, which are keyed as 0xrrggbb. The group with the most error in Lab is
 * halved until there are enough. Nothing is random, and colours that are few enough are kept exactly.
 */
export function choosePalette(counts: Map<number, number>, most: number): Rgb[] {
  const swatches = [...counts].map(([key, count]): Swatch => {
    const rgb = [key >> 16, (key >> 8) & 255, key & 255] as const;
    return { rgb, lab: toLab(rgb), count };
  });
  if (swatches.length <= most) return swatches.map(({ rgb }) => rgb);
  const groups = [groupOf(swatches)];
  while (groups.length < most) {
    const worst = groups.reduce((one, other) => (other.error > one.error ? other : one));
    const halves = [true, false].map((low) =>
      worst.swatches.filter(({ lab }) => (lab[worst.axis] ?? 0) <= worst.middle === low),
    );
    if (halves.some((half) => half.length === 0)) break;
    groups.splice(groups.indexOf(worst), 1, ...halves.map(groupOf));
  }
  return groups.map((group) => {
    const channel = (c: number) => Math.round(mean(group.swatches, ({ rgb }) => rgb[c] ?? 0));
    return [channel(0), channel(1), channel(2)];
  });
}

function groupOf(swatches: Swatch[]): Group {
  const middles = [0, 1, 2].map((axis) => mean(swatches, ({ lab }) => lab[axis] ?? 0));
  const errors = middles.map((middle, axis) => total(swatches, ({ lab }) => ((lab[axis] ?? 0) - middle) ** 2));
  const axis = errors.indexOf(Math.max(...errors));
  return { swatches, error: errors.reduce((sum, error) => sum + error), axis, middle: middles[axis] ?? 0 };
}

function total(swatches: Swatch[], value: (swatch: Swatch) => number): number {
  return swatches.reduce((sum, swatch) => sum + value(swatch) * swatch.count, 0);
}

function mean(swatches: Swatch[], value: (swatch: Swatch) => number): number {
  return total(swatches, value) / total(swatches, () => 1);
}
