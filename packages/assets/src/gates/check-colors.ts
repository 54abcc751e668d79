import { parseHex } from "../color/parse-hex.ts";
import { readLab, toLab } from "../color/to-lab.ts";
import type { Picture } from "../order.ts";
import { type Finding, type GateOf, SOLID } from "./finding.ts";
import { percent } from "./percent.ts";

/** The `colors` gate: the share of opaque pixels that are near a colour of the palette. */
export function checkColors({ data, width }: Picture, gate: GateOf<"colors">): Finding {
  const limit = gate.share ?? 0.95;
  const strays = new Uint8Array(data.length / 4);
  const value = shareOnPalette(data, gate, strays);
  return {
    passed: value >= limit,
    value,
    limit,
    summary: `${percent(value)} of its opaque pixels are on the palette, and ${percent(limit)} must be.`,
    mark: () => (x, y) => strays[y * width + x] === 1,
  };
}

function shareOnPalette(data: Buffer, gate: GateOf<"colors">, strays: Uint8Array): number {
  const palette = Float64Array.from(gate.palette.flatMap((hex) => toLab(parseHex(hex))));
  // The allowance is for rounding, so that a distance of 0 takes the palette's own colours.
  const reach = (gate.distance ?? 10) ** 2 + 1e-6;
  const lab = new Float64Array(3);
  // Neighbours share colours, so a small table of recent answers saves most conversions. Each is the colour, then one bit.
  const recent = new Int32Array(1 << 16).fill(-1);
  let opaque = 0;
  let off = 0;
  for (let index = 0, at = 0; index < strays.length; index++, at += 4) {
    if ((data[at + 3] ?? 0) < SOLID) continue;
    const color = ((data[at] ?? 0) << 16) | ((data[at + 1] ?? 0) << 8) | (data[at + 2] ?? 0);
    const slot = Math.imul(color, 0x9e3779b1) >>> 16;
    let answer = recent[slot] ?? 0;
    if (answer >> 1 !== color) {
      readLab(data, at, lab);
      answer = (color << 1) | (isNear(lab, palette, reach) ? 0 : 1);
      recent[slot] = answer;
    }
    strays[index] = answer & 1;
    off += answer & 1;
    opaque++;
  }
  return opaque && (opaque - off) / opaque;
}

function isNear(lab: Float64Array, palette: Float64Array, reach: number): boolean {
  for (let at = 0; at < palette.length; at += 3) {
    const lightness = (lab[0] ?? 0) - (palette[at] ?? 0);
    const a = (lab[1] ?? 0) - (palette[at + 1] ?? 0);
    const b = (lab[2] ?? 0) - (palette[at + 2] ?? 0);
    if (lightness * lightness + a * a + b * b <= reach) return true;
  }
  return false;
}
