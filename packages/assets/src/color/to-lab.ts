import type { Rgb } from "./parse-hex.ts";

/** CIE L*a*b* under D65. The straight distance between two is their ΔE of 1976. */
export type Lab = [lightness: number, a: number, b: number];

const LINEAR = Float32Array.from({ length: 256 }, (_, byte) => {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

// Cube roots are most of the cost. Read between these steps, they are within 0.01 ΔE.
const STEPS = 4096;
const ROOTS = Float32Array.from({ length: STEPS + 2 }, (_, step) => {
  const value = step / STEPS;
  return value > 216 / 24389 ? Math.cbrt(value) : ((24389 / 27) * value + 16) / 116;
});

function root(value: number): number {
  const place = value * STEPS;
  const step = place | 0;
  const low = ROOTS[step] ?? 0;
  return low + ((ROOTS[step + 1] ?? 0) - low) * (place - step);
}

/** Writes the Lab of the three whole sRGB bytes that start at `at` into `lab`. It allocates nothing, so it suits a loop over pixels. */
export function readLab(data: ArrayLike<number>, at: number, lab: Lab): void {
  // `lab` is always a plain array. Once V8 has seen a typed one here too, every call takes seven times as long.
  const red = LINEAR[data[at] ?? 0] ?? 0;
  const green = LINEAR[data[at + 1] ?? 0] ?? 0;
  const blue = LINEAR[data[at + 2] ?? 0] ?? 0;
  const x = root(0.4338873 * red + 0.3762241 * green + 0.1898886 * blue);
  const y = root(0.212639 * red + 0.7151687 * green + 0.0721923 * blue);
  const z = root(0.01775 * red + 0.1094476 * green + 0.8728024 * blue);
  lab[0] = 116 * y - 16;
  lab[1] = 500 * (x - y);
  lab[2] = 200 * (y - z);
}

/** The Lab of one colour. */
export function toLab(color: Rgb): Lab {
  const lab: Lab = [0, 0, 0];
  readLab(Uint8Array.from(color), 0, lab);
  return lab;
}
