import type { Size } from "../check-size.ts";
import type { Picture } from "../order.ts";
import { type Taps, tapsOf } from "./taps-of.ts";

/** Scales by Lanczos, on colours that are weighted by their alpha and never clipped on the way. */
export function resample(picture: Picture, { width, height }: Size): Picture {
  const across = tapsOf(picture.width, width);
  const down = tapsOf(picture.height, height);
  const data = Buffer.alloc(width * height * 4);
  const clamped = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
  const source = new Float64Array(picture.width * 4);
  const sums = new Float64Array(width * 4);
  // Only the rows in use are kept, so memory does not grow with the height.
  const rows: Float64Array[] = [];
  for (let y = 0, next = 0; y < height; y++) {
    for (; next < (down.firsts[y] ?? 0) + down.count; next++) {
      const spare = rows.length === down.count ? rows.shift() : undefined;
      premultiply(picture.data.subarray(next * source.length), source);
      rows.push(scaleRow(source, across, spare ?? new Float64Array(width * 4)));
    }
    sums.fill(0);
    for (let tap = 0; tap < down.count; tap += 6)
      addRows(rows.slice(tap, tap + 6), down.weights.subarray(y * down.count + tap, (y + 1) * down.count), sums);
    unpremultiply(sums, clamped.subarray(y * sums.length));
  }
  return { data, width, height };
}

function premultiply(bytes: Uint8Array, row: Float64Array): void {
  for (let at = 0; at < row.length; at += 4) {
    const alpha = bytes[at + 3] ?? 0;
    row[at] = (bytes[at] ?? 0) * alpha;
    row[at + 1] = (bytes[at + 1] ?? 0) * alpha;
    row[at + 2] = (bytes[at + 2] ?? 0) * alpha;
    row[at + 3] = alpha;
  }
}

function scaleRow(row: Float64Array, { count, firsts, weights }: Taps, scaled: Float64Array): Float64Array {
  for (let x = 0, tap = 0; x < firsts.length; x++) {
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (let at = (firsts[x] ?? 0) * 4, end = tap + count; tap < end; tap++, at += 4) {
      const weight = weights[tap] ?? 0;
      red += weight * (row[at] ?? 0);
      green += weight * (row[at + 1] ?? 0);
      blue += weight * (row[at + 2] ?? 0);
      alpha += weight * (row[at + 3] ?? 0);
    }
    const isSolid = Math.abs(alpha - 255) < 0.01;
    scaled[x * 4] = isSolid ? toLevel(red) : red;
    scaled[x * 4 + 1] = isSolid ? toLevel(green) : green;
    scaled[x * 4 + 2] = isSolid ? toLevel(blue) : blue;
    scaled[x * 4 + 3] = alpha;
  }
  return scaled;
}

/** Rounds a solid pixel's channel to a whole level. Rows that are made from it then round alike, and a PNG is a tenth smaller. */
function toLevel(value: number): number {
  return Math.floor(value * (1 / 255) + 0.5) * 255;
}

/** Adds up to six rows in one pass, which is all that enlarging needs. A missing row has no weight. */
function addRows(rows: Float64Array[], weights: Float64Array, sums: Float64Array): void {
  const [a = sums, b = a, c = a, d = a, e = a, f = a] = rows;
  const [wa = 0, wb = 0, wc = 0, wd = 0, we = 0, wf = 0] = weights;
  for (let at = 0; at < sums.length; at++) {
    const upper = wa * (a[at] ?? 0) + wb * (b[at] ?? 0) + wc * (c[at] ?? 0);
    const lower = wd * (d[at] ?? 0) + we * (e[at] ?? 0) + wf * (f[at] ?? 0);
    sums[at] = (sums[at] ?? 0) + upper + lower;
  }
}

function unpremultiply(sums: Float64Array, bytes: Uint8ClampedArray): void {
  for (let at = 0; at < sums.length; at += 4) {
    const alpha = sums[at + 3] ?? 0;
    if (alpha <= 0.5) continue;
    const share = 1 / alpha;
    bytes[at] = (sums[at] ?? 0) * share;
    bytes[at + 1] = (sums[at + 1] ?? 0) * share;
    bytes[at + 2] = (sums[at + 2] ?? 0) * share;
    bytes[at + 3] = alpha;
  }
}
