import type { Picture } from "../../order.ts";
import type { Finding, GateOf } from "../finding.ts";
import { percent } from "../percent.ts";
import { CELLS, type Sketch, sketchOf } from "./sketch-of.ts";

/** The farthest that the reference is slid each way, in cells. */
const SLIDE = 3;
const BLOCK = 8;
const BLOCKS = CELLS / BLOCK;
/** A variance that is too faint to count as a shape. */
const FAINT = 10;
/** The ΔE at which two colours are about a third alike. */
const UNLIKE = 25;

type Shift = [x: number, y: number];

/** The `likeness` gate: how well shapes and colours agree with the reference's, block by block, from 0 to 1. */
export function checkLikeness(picture: Picture, reference: Sketch, gate: GateOf<"likeness">): Finding {
  const limit = gate.min ?? 0.7;
  const sketch = sketchOf(picture);
  const slid = slide(reference, bestShift(sketch, reference));
  const blocks = Array.from({ length: BLOCKS * BLOCKS }, (_, block) => compareBlock(sketch, slid, block));
  const total = blocks.reduce((sum, { weight }) => sum + weight, 0);
  const value = total && blocks.reduce((sum, { score, weight }) => sum + score * weight, 0) / total;
  return {
    passed: value >= limit - 1e-9,
    value,
    limit,
    summary: `It is ${percent(value)} like the reference in shape and colour, and must be ${percent(limit)}.`,
    mark: () => (x, y) => {
      const block =
        blocks[Math.floor((y * BLOCKS) / picture.height) * BLOCKS + Math.floor((x * BLOCKS) / picture.width)];
      return !!block && block.weight > 0 && block.score < limit;
    },
  };
}

/** By lightness and opacity, at every other cell of the middle. Of equals, the shortest. */
function bestShift(sketch: Sketch, reference: Sketch): Shift {
  let best: Shift = [0, 0];
  let least = Number.POSITIVE_INFINITY;
  for (let down = -SLIDE; down <= SLIDE; down++)
    for (let across = -SLIDE; across <= SLIDE; across++) {
      const offset = (down * CELLS + across) * 4;
      let error = across * across + down * down;
      for (let y = SLIDE; y < CELLS - SLIDE; y += 2)
        for (let x = SLIDE; x < CELLS - SLIDE; x += 2) {
          const at = (y * CELLS + x) * 4;
          error +=
            ((sketch[at] ?? 0) - (reference[at + offset] ?? 0)) ** 2 +
            ((sketch[at + 3] ?? 0) - (reference[at + offset + 3] ?? 0)) ** 2;
        }
      if (error < least) [least, best] = [error, [across, down]];
    }
  return best;
}

function slide(sketch: Sketch, [across, down]: Shift): Sketch {
  const within = (place: number) => Math.min(Math.max(place, 0), CELLS - 1);
  const slid = new Float64Array(sketch.length);
  for (let cell = 0; cell < CELLS * CELLS; cell++) {
    const from = within(Math.floor(cell / CELLS) + down) * CELLS + within((cell % CELLS) + across);
    for (let c = 0; c < 4; c++) slid[cell * 4 + c] = sketch[from * 4 + c] ?? 0;
  }
  return slid;
}

/** SSIM's term for structure, times the nearness of the mean colours. Detail gives weight, so a shared backdrop proves little. */
function compareBlock(one: Sketch, other: Sketch, block: number): { score: number; weight: number } {
  const corner = (Math.floor(block / BLOCKS) * CELLS + (block % BLOCKS)) * BLOCK;
  const count = BLOCK * BLOCK;
  let [variance, covariance, apart, cover] = [0, 0, 0, 0];
  for (let c = 0; c < 4; c++) {
    let [sum, otherSum, squares, products] = [0, 0, 0, 0];
    for (let cell = 0; cell < count; cell++) {
      const at = (corner + Math.floor(cell / BLOCK) * CELLS + (cell % BLOCK)) * 4 + c;
      sum += one[at] ?? 0;
      otherSum += other[at] ?? 0;
      squares += (one[at] ?? 0) * (one[at] ?? 0) + (other[at] ?? 0) * (other[at] ?? 0);
      products += (one[at] ?? 0) * (other[at] ?? 0);
    }
    variance += squares / count - (sum * sum + otherSum * otherSum) / count ** 2;
    covariance += products / count - (sum * otherSum) / count ** 2;
    apart += ((sum - otherSum) / count) ** 2;
    if (c === 3) cover = (sum + otherSum) / count / 100;
  }
  const structure = Math.max(0, (2 * covariance + FAINT) / (variance + FAINT));
  return { score: structure * Math.exp(-apart / UNLIKE ** 2), weight: Math.sqrt(Math.max(variance, 0)) + cover };
}
