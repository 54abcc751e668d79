import type { Picture } from "../order.ts";
import type { Finding } from "./finding.ts";
import { percent } from "./percent.ts";

/** In levels of 255: more than the grain of an empty picture. */
const GRAIN = 16;
const LEAST_DRAWN = 0.002;

/** The `not-blank` gate: the share of pixels that stand out from the picture's middle colour, or from its transparency. */
export function checkNotBlank({ data }: Picture): Finding {
  const pixels = data.length / 4;
  // Premultiplied, so that colour which is hidden by transparency counts for nothing.
  const level = (at: number, c: number) =>
    c === 3 ? (data[at + 3] ?? 0) : (((data[at + c] ?? 0) * (data[at + 3] ?? 0)) / 255) | 0;
  const middles = [0, 1, 2, 3].map((c) => {
    const counts = new Uint32Array(256);
    for (let at = 0; at < data.length; at += 4) {
      const value = level(at, c);
      counts[value] = (counts[value] ?? 0) + 1;
    }
    let seen = 0;
    return counts.findIndex((count) => {
      seen += count;
      return seen * 2 >= pixels;
    });
  });
  let drawn = 0;
  for (let at = 0; at < data.length; at += 4) {
    let c = 0;
    while (c < 4 && Math.abs(level(at, c) - (middles[c] ?? 0)) <= GRAIN) c++;
    if (c < 4) drawn++;
  }
  const value = drawn / pixels;
  return {
    passed: value >= LEAST_DRAWN,
    value,
    limit: LEAST_DRAWN,
    summary: `${percent(value)} of its pixels stand out from the background, and at least ${percent(LEAST_DRAWN)} must.`,
  };
}
