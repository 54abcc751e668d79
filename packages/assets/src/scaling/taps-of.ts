/** How much of each neighbour is taken from a pixel when a picture shrinks. */
const SHARPENING = 0.04;

/** Which old pixels make each new one, along one side. */
export interface Taps {
  /** How many each new pixel reads. */
  count: number;
  /** The first that it reads. */
  firsts: Int32Array;
  /** `count` for each new pixel, which add up to 1. */
  weights: Float64Array;
}

/** The weights of Lanczos with three lobes. The sharpening of a side that shrinks is folded into them. */
export function tapsOf(from: number, to: number): Taps {
  const shrinks = to < from;
  const stretch = Math.max(from / to, 1);
  const reach = (shrinks ? 4 : 3) * stretch;
  const kernel = shrinks ? sharpened : lanczos;
  const count = Math.min(Math.ceil(2 * reach), from);
  const taps = { count, firsts: new Int32Array(to), weights: new Float64Array(to * count) };
  for (let at = 0; at < to; at++) {
    const middle = ((at + 0.5) * from) / to - 0.5;
    const first = Math.min(Math.max(Math.floor(middle - reach) + 1, 0), from - count);
    const weights = Array.from({ length: count }, (_, tap) => kernel((first + tap - middle) / stretch));
    const sum = weights.reduce((one, other) => one + other);
    taps.firsts[at] = first;
    for (const [tap, weight] of weights.entries()) taps.weights[at * count + tap] = weight / sum;
  }
  return taps;
}

function lanczos(x: number): number {
  if (x === 0) return 1;
  return Math.abs(x) < 3 ? (3 * Math.sin(Math.PI * x) * Math.sin((Math.PI * x) / 3)) / (Math.PI * x) ** 2 : 0;
}

function sharpened(x: number): number {
  return (1 + 2 * SHARPENING) * lanczos(x) - SHARPENING * (lanczos(x - 1) + lanczos(x + 1));
}
