/** Two pictures of one size, as rows of RGBA bytes. */
export interface PixelPair {
  before: Uint8Array;
  after: Uint8Array;
  width: number;
  height: number;
}

// A step of two or less in 255 is rounding, which nobody sees.
const VISIBLE = 3;
const WINDOW = 8;

// The constants of Wang and others, "Image quality assessment" (2004), for bytes.
const [C1, C2] = [(0.01 * 255) ** 2, (0.03 * 255) ** 2];

/** Multiplies colour by opacity, in place, so that whatever lies under a transparent pixel is no difference. */
export function premultiply(pixels: Uint8Array): Uint8Array {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3] ?? 0;
    if (alpha < 255) for (let to = at; to < at + 3; to++) pixels[to] = Math.round(((pixels[to] ?? 0) * alpha) / 255);
  }
  return pixels;
}

/** RGB bytes that glow where the two differ, over a dim copy of the later one; and the share of pixels that do. */
export function mapDifference({ before, after, width, height }: PixelPair): { map: Uint8Array; changed: number } {
  const map = new Uint8ClampedArray(width * height * 3);
  let changed = 0;
  for (let at = 0, to = 0; to < map.length; at += 4, to += 3) {
    let gap = 0;
    for (let each = at; each < at + 4; each++) gap = Math.max(gap, Math.abs((before[each] ?? 0) - (after[each] ?? 0)));
    if (gap < VISIBLE) {
      map[to] = map[to + 1] = map[to + 2] = 10 + (after[at + 1] ?? 0) / 6;
      continue;
    }
    changed++;
    // From violet through red to yellow, growing brighter all the way so that it reads without colour too.
    const heat = Math.sqrt(gap / 255);
    map[to] = 60 + 330 * heat;
    map[to + 1] = 330 * heat * heat + 10;
    map[to + 2] = heat < 0.7 ? 150 - 170 * heat : 31 + 450 * (heat - 0.7);
  }
  return { map: new Uint8Array(map.buffer), changed: changed / (width * height) };
}

/** Structural similarity from 0 to 1: the mean over tiles and over the channels that either picture uses. */
export function measureSimilarity(pair: PixelPair): number {
  const { before, after, width, height } = pair;
  const hasAlpha = (pixels: Uint8Array) => {
    for (let at = 3; at < pixels.length; at += 4) if (pixels[at] !== 255) return true;
    return false;
  };
  const channels = hasAlpha(before) || hasAlpha(after) ? 4 : 3;
  let total = 0;
  for (let top = 0; top < height; top += WINDOW)
    for (let left = 0; left < width; left += WINDOW)
      for (let channel = 0; channel < channels; channel++) total += scoreTile(pair, { top, left, channel });
  return Math.min(1, Math.max(0, total / (width * height * channels)));
}

/** One tile's score, weighted by its pixels, since those at the edges may have fewer. */
function scoreTile({ before, after, width, height }: PixelPair, tile: { top: number; left: number; channel: number }) {
  const [bottom, right] = [Math.min(tile.top + WINDOW, height), Math.min(tile.left + WINDOW, width)];
  let [sumA, sumB, squares, products] = [0, 0, 0, 0];
  for (let y = tile.top; y < bottom; y++) {
    for (let x = tile.left; x < right; x++) {
      const at = (y * width + x) * 4 + tile.channel;
      const a = before[at] ?? 0;
      const b = after[at] ?? 0;
      sumA += a;
      sumB += b;
      squares += a * a + b * b;
      products += a * b;
    }
  }
  const count = (bottom - tile.top) * (right - tile.left);
  const [meanA, meanB] = [sumA / count, sumB / count];
  const [level, cross] = [meanA * meanA + meanB * meanB, meanA * meanB];
  const luminance = (2 * cross + C1) / (level + C1);
  return (count * luminance * (2 * (products / count - cross) + C2)) / (squares / count - level + C2);
}
