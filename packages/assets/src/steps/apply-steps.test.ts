import { expect, test } from "vitest";
import {
  BLUE,
  CLEAR,
  draw,
  GREEN,
  gap,
  MAX_PIXELS,
  noiseFrom,
  pixelAt,
  pixelsOf,
  RED,
  WHITE,
} from "../testing/pictures.ts";
import { applySteps } from "./apply-steps.ts";

const after = async (picture, ...steps) => (await applySteps([picture], steps, MAX_PIXELS)).pictures[0];
const dot = (left, top, around = CLEAR) => draw(8, 8, (x, y) => (x === left && y === top ? RED : around));
const thirds = draw(12, 4, (x) => [RED, GREEN, BLUE][x >> 2]);
const colorsOf = (...pictures) => new Set(pictures.flatMap(pixelsOf).map(String));

test("trim cuts a clear, hazy or noisy flat border, and keeps a set in register", async () => {
  const noise = noiseFrom(1);
  const noisy = draw(8, 8, (x, y) => (x === 2 && y === 5 ? RED : [0, 0, 0].map(() => 240 + 3 * noise())));
  for (const picture of [dot(2, 5), dot(2, 5, [9, 9, 9, 2]), noisy])
    expect(pixelsOf(await after(picture, { type: "trim" }))).toEqual([RED]);
  const { pictures } = await applySteps([dot(2, 5), dot(4, 5)], [{ type: "trim" }], MAX_PIXELS);
  expect(pictures.map(pixelsOf)).toEqual([
    [RED, CLEAR, CLEAR],
    [CLEAR, CLEAR, RED],
  ]);
});

test("trim leaves a picture that has no border, and warns of a blank one", async () => {
  expect(await after(thirds, { type: "trim" })).toEqual(thirds);
  const blank = draw(4, 4, () => CLEAR);
  expect(await applySteps([blank], [{ type: "trim" }], MAX_PIXELS)).toEqual({
    pictures: [blank],
    warnings: [expect.stringContaining("blank")],
  });
});

test("pad squares a picture, and then adds its margins", async () => {
  const padded = await after(
    draw(4, 2, () => RED),
    { type: "pad", square: true, pixels: 1, share: 0.25, color: "#ffffff" },
  );
  expect(padded).toEqual(draw(8, 8, (x, y) => (x >= 2 && x < 6 && y >= 3 && y < 5 ? RED : WHITE)));
  expect(
    await after(
      draw(1, 1, () => RED),
      { type: "pad", pixels: 1 },
    ),
  ).toEqual(draw(3, 3, (x, y) => (x === 1 && y === 1 ? RED : CLEAR)));
});

test("crop and each fit of resize keep the middle", async () => {
  expect(await after(thirds, { type: "crop", aspect: [1, 1] })).toEqual(draw(4, 4, () => GREEN));
  expect(await after(thirds, { type: "resize", width: 2, height: 2 })).toEqual(draw(2, 2, () => GREEN));
  const contained = await after(thirds, { type: "resize", width: 24, height: 24, fit: "contain" });
  expect([7, 8, 15, 16].map((y) => pixelAt(contained, 0, y))).toEqual([CLEAR, RED, RED, CLEAR]);
  expect(await after(thirds, { type: "resize", width: 6, height: 6, fit: "inside" })).toMatchObject({
    width: 6,
    height: 2,
  });
  expect(await after(thirds, { type: "resize", height: 8 })).toMatchObject({ width: 24, height: 8 });
});

test("flatten lays half-clear pixels on a colour", async () => {
  const flat = await after(
    draw(2, 1, (x) => (x ? [255, 0, 0, 51] : CLEAR)),
    { type: "flatten", color: "#0000ff" },
  );
  expect(pixelsOf(flat)).toEqual([
    [0, 0, 255, 255],
    [51, 0, 204, 255],
  ]);
});

test("pixel art has hard alpha, and the palette's nearest colours to the eye, also after a resize", async () => {
  // In sRGB this dim red is nearer to the grey.
  const picture = draw(
    12,
    4,
    (x) =>
      [
        [150, 60, 60, 200],
        [9, 9, 9, 100],
        [90, 90, 95, 255],
      ][x >> 2],
  );
  const art = await after(
    picture,
    { type: "pixelate", size: 3, palette: ["#6e6e6e", "#e6645a"] },
    { type: "resize", width: 6 },
  );
  expect(art).toEqual({ ...draw(6, 2, (x) => [[230, 100, 90], CLEAR, [110, 110, 110]][x >> 1]), isPixelArt: true });
});

test("colours are chosen once for a set, alike each time, and kept if they are few", async () => {
  const ramps = [draw(16, 16, (x, y) => [x * 16, y * 16, 0]), draw(16, 16, (x, y) => [0, x * 16, y * 16])];
  const pixelate = () => applySteps(ramps, [{ type: "pixelate", size: 16, colors: 24 }], MAX_PIXELS);
  const { pictures } = await pixelate();
  expect(colorsOf(...pictures).size).toBe(24);
  for (const [at, { data }] of pictures.entries()) expect(gap(data, ramps[at].data)).toBeLessThan(100);
  expect((await pixelate()).pictures).toEqual(pictures);
  expect(pixelsOf(await after(thirds, { type: "pixelate", size: 3 }))).toEqual([RED, GREEN, BLUE]);
  expect(
    pixelsOf(
      await after(
        draw(1, 1, () => CLEAR),
        { type: "pixelate", size: 1 },
      ),
    ),
  ).toEqual([CLEAR]);
});

test.each([
  { type: "pad", pixels: 4096 },
  { type: "resize", height: 16_384 },
  { type: "pixelate", size: 16_384 },
])("$type refuses to pass the limit", async (step) => {
  await expect(after(thirds, step)).rejects.toThrow(`The ${step.type} step would make a picture of`);
});
