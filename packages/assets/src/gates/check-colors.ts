import { parseHex } from "../color/parse-hex.ts";
import { type Lab, readLab, toLab } from "../color/to-lab.ts";
import type { Picture } from "../order.ts";
import type { Finding, GateOf } from "./finding.ts";
import { percent } from "./percent.ts";
import { wordsOf } from "./words-of.ts";

/** No colour in a cube of 4x4x4 levels of sRGB is farther than this ΔE from the cube's middle. */
const CUBE_RADIUS = 3;

/** How many pixels are sifted at a time. */
const RUN = 1024;

// What is known of a cube. The lowest bit is 1 for a stray, and the next is 1 once it is settled.
const UNKNOWN = 0;
const NEAR = 2;
const FAR = 3;
const MIXED = 4;

/** The `colors` gate: the share of opaque pixels that are near a colour of the palette. */
export function checkColors(picture: Picture, gate: GateOf<"colors">): Finding {
  const limit = gate.share ?? 0.95;
  const words = wordsOf(picture);
  const palette = new Palette(gate);
  const value = shareNear(words, palette);
  return {
    passed: value >= limit,
    value,
    limit,
    summary: `${percent(value)} of its opaque pixels are on the palette, and ${percent(limit)} must be.`,
    mark: () => (x, y) => {
      const pixel = words[y * picture.width + x] ?? 0;
      return pixel < 0 && palette.recall(pixel & 0xffffff) === FAR;
    },
  };
}

/** Most cubes of colour are wholly near or wholly far, so only the pixels of the others are converted one by one. */
function shareNear(words: Int32Array, palette: Palette): number {
  const cubes = new Uint8Array(1 << 18);
  const unsettled = new Int32Array(RUN);
  let opaque = 0;
  let off = 0;
  for (let from = 0; from < words.length; from += RUN) {
    const run = sift(words.subarray(from, from + RUN), cubes, unsettled);
    opaque += run.opaque;
    off += run.off + settle(unsettled.subarray(0, run.left), cubes, palette);
  }
  return opaque && (opaque - off) / opaque;
}

/** Counts the pixels whose cubes are settled, and sets the others aside. It has no branch, since grain would defeat prediction. */
function sift(words: Int32Array, cubes: Uint8Array, unsettled: Int32Array) {
  let opaque = 0;
  let off = 0;
  let left = 0;
  for (let index = 0; index < words.length; index++) {
    const pixel = words[index] ?? 0;
    const state = cubes[cubeOf(pixel)] ?? 0;
    const counts = pixel >>> 31;
    opaque += counts;
    off += counts & state;
    unsettled[left] = pixel;
    left += counts & ~(state >> 1);
  }
  return { opaque, off, left };
}

/** How many of these are strays. */
function settle(words: Int32Array, cubes: Uint8Array, palette: Palette): number {
  let off = 0;
  for (let index = 0; index < words.length; index++) {
    const pixel = words[index] ?? 0;
    const cube = cubeOf(pixel);
    if (cubes[cube] === UNKNOWN) cubes[cube] = palette.compare((pixel & 0xfcfcfc) | 0x020202, CUBE_RADIUS);
    const state = cubes[cube] ?? 0;
    off += (state === MIXED ? palette.recall(pixel & 0xffffff) : state) & 1;
  }
  return off;
}

function cubeOf(pixel: number): number {
  return ((pixel >> 2) & 0x3f) | ((pixel >> 4) & 0xfc0) | ((pixel >> 6) & 0x3f000);
}

class Palette {
  private readonly labs: Float64Array;
  private readonly reach: number;
  private readonly rgb = Buffer.alloc(3);
  private readonly lab: Lab = [0, 0, 0];
  /** Each is a colour, then its state in two bits. */
  private readonly recent = new Int32Array(1 << 16).fill(-1);

  constructor({ palette, distance = 10 }: GateOf<"colors">) {
    this.labs = Float64Array.from(palette.flatMap((hex) => toLab(parseHex(hex))));
    this.reach = distance;
  }

  /** Whether one colour is near. Neighbours share colours, so most answers are still at hand. */
  recall(color: number): number {
    const slot = Math.imul(color, 0x9e3779b1) >>> 16;
    const known = this.recent[slot] ?? -1;
    if (known >> 2 === color) return known & 3;
    const state = this.compare(color, 0);
    this.recent[slot] = (color << 2) | state;
    return state;
  }

  /** Whether all colours within `radius` of this one are near the palette, or none is, or that cannot be told. */
  compare(pixel: number, radius: number): number {
    const { labs, rgb, lab } = this;
    rgb[0] = pixel;
    rgb[1] = pixel >> 8;
    rgb[2] = pixel >> 16;
    readLab(rgb, 0, lab);
    let least = Number.POSITIVE_INFINITY;
    for (let at = 0; at < labs.length; at += 3) {
      const lightness = lab[0] - (labs[at] ?? 0);
      const a = lab[1] - (labs[at + 1] ?? 0);
      const b = lab[2] - (labs[at + 2] ?? 0);
      const squared = lightness * lightness + a * a + b * b;
      if (squared < least) least = squared;
    }
    const beyond = Math.sqrt(least) - this.reach;
    return beyond <= -radius ? NEAR : beyond > radius ? FAR : MIXED;
  }
}
