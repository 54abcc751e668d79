import fc from "fast-check";
import { expect, test } from "vitest";
import { fromSharp } from "./pixels/from-sharp.ts";
import { toSharp } from "./pixels/to-sharp.ts";
import { scale } from "./scale.ts";
import { BLUE, draw, gap, pixelAt, pixelsOf, RED } from "./testing/pictures.ts";

const side = fc.integer({ min: 1, max: 40 });
const size = fc.record({ width: side, height: side });
const SEED = { seed: 1, numRuns: 40 };

test("a flat colour stays exactly as it is, at any size", async () => {
  const stays = fc.asyncProperty(size, size, async (from, to) => {
    const scaled = await scale(
      draw(from.width, from.height, () => RED),
      to,
    );
    return scaled.data.equals(draw(to.width, to.height, () => RED).data);
  });
  await fc.assert(stays, SEED);
});

test("a cut-out's edge takes no colour from the pixels that are hidden", async () => {
  const disc = draw(24, 24, (x, y) => (Math.hypot(x - 12, y - 12) < 9 ? RED : [0, 255, 0, 0]));
  const isClean = fc.asyncProperty(size, async (to) =>
    pixelsOf(await scale(disc, to)).every((pixel) => pixel[3] === 0 || gap(pixel, RED.slice(0, 3)) <= 1),
  );
  await fc.assert(isClean, SEED);
});

test("enlarging restores a fine wave, which bicubic would flatten, and does not sharpen it", async () => {
  const wave = (place) => Array(3).fill(128 + 100 * Math.sin((place * Math.PI) / 2));
  const large = await scale(
    draw(24, 1, (x) => wave(x + 0.5)),
    { width: 72, height: 3 },
  );
  for (let x = 12; x < 60; x++) expect(gap(pixelAt(large, x, 1), wave((x + 0.5) / 3))).toBeLessThanOrEqual(3);
});

test("shrinking is sharp's Lanczos, a little crisper", async () => {
  const stripes = draw(64, 64, (x) => Array(3).fill(128 + 80 * Math.sin((x * Math.PI) / 4)));
  const [ours, plain] = [await scale(stripes, { width: 32, height: 32 }), await fromSharp(toSharp(stripes).resize(32))];
  const swing = (picture) => Math.max(...[12, 13, 14, 15].map((x) => pixelAt(picture, x, 16)[0])) - 128;
  expect(swing(ours) / swing(plain)).toBeGreaterThan(1.03);
  expect(swing(ours) / swing(plain)).toBeLessThan(1.15);
});

test("pixel art grows in whole blocks, and shrinks back to itself", async () => {
  const checks = (block) => ({
    ...draw(3 * block, 2 * block, (x, y) => ((Math.floor(x / block) + Math.floor(y / block)) % 2 ? RED : BLUE)),
    isPixelArt: true,
  });
  expect(await scale(checks(1), { width: 9, height: 6 })).toEqual(checks(3));
  expect(await scale(checks(3), { width: 3, height: 2 })).toEqual(checks(1));
});
