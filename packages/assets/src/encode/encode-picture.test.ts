import fc from "fast-check";
import sharp from "sharp";
import { expect, test } from "vitest";
import { BLUE, CLEAR, decoded, draw, gap, noiseFrom, pixelAt, RED, WHITE } from "../testing/pictures.ts";
import { encodePicture } from "./encode-picture.ts";
import { readAbout } from "./read-about.ts";

const ABOUT = {
  name: "Clé 🔑",
  run: "r1",
  template: "icons",
  revision: "3f9a",
  output: "key",
  seed: "18446744073709551615",
};
const half = draw(32, 16, (x) => (x < 16 ? RED : CLEAR));

test("a PNG holds every pixel, whichever way it is compressed", async () => {
  const side = fc.integer({ min: 1, max: 70 });
  const kinds = fc.constantFrom("noise", "grain", "tiles", "flat");
  const isExact = fc.asyncProperty(
    fc.tuple(side, side),
    kinds,
    fc.constantFrom(3, 4),
    async ([width, height], kind, length) => {
      const noise = noiseFrom(width);
      const valueAt = {
        noise: () => 128 + 128 * noise(),
        grain: (x) => 3 * x + 2 * noise(),
        tiles: (x) => ((x * 97) % 5) * 60,
        flat: () => 7,
      }[kind];
      const picture = draw(width, height, (x, y) => Array.from({ length }, (_, c) => valueAt(x + c * y)));
      const { bytes } = await encodePicture(picture, { type: "png" });
      return (await decoded(bytes)).data.equals(picture.data) && (await sharp(bytes).metadata()).channels === length;
    },
  );
  await fc.assert(isExact, { seed: 1, numRuns: 40 });
});

test.each([
  ["png", "png", CLEAR],
  ["webp", "webp", CLEAR],
  ["avif", "avif", CLEAR],
  ["jpeg", "jpg", WHITE],
])("%s keeps the picture and its metadata, in the same bytes each time", async (type, extension, behind) => {
  const about = { ...ABOUT, prompt: '"/><x a="&amp; &#34;\n\t]]> gesso:run=\\"$& 猫' };
  const file = await encodePicture(half, { type }, about);
  expect(file).toMatchObject({ extension, contentType: `image/${type}` });
  const picture = await decoded(file.bytes);
  expect(gap(pixelAt(picture, 4, 8), RED)).toBeLessThan(6);
  expect(pixelAt(picture, 28, 8)[3]).toBe(behind[3]);
  expect(await readAbout(file.bytes)).toEqual({ ...about, width: 32, height: 16 });
  expect((await sharp(file.bytes).metadata()).xmp.toString().match(/</g)).toHaveLength(5);
  expect(await encodePicture(half, { type }, about)).toEqual(file);

  const { bytes } = await encodePicture(half, { type });
  const { xmp, exif, icc, comments } = await sharp(bytes).metadata();
  expect([xmp, exif, icc, comments, await readAbout(bytes)].filter(Boolean)).toEqual([]);
});

test("a JPEG lies on its matte, which is white by default", async () => {
  const behind = async (format) => pixelAt(await decoded((await encodePicture(half, format)).bytes), 28, 8);
  expect(gap(await behind({ type: "jpeg" }), WHITE)).toBeLessThan(3);
  expect(gap(await behind({ type: "jpeg", matte: "#1e3cc8" }), BLUE)).toBeLessThan(3);
});

test("quality is 85 for WebP and 90 for JPEG unless it is given, and WebP can be lossless", async () => {
  const picture = draw(16, 16, (x, y) => [x * 15, y * 15, x * y]);
  for (const [type, quality] of [
    ["webp", 85],
    ["jpeg", 90],
  ]) {
    const usual = await encodePicture(picture, { type });
    expect(await encodePicture(picture, { type, quality })).toEqual(usual);
    expect((await encodePicture(picture, { type, quality: 20 })).bytes.length).toBeLessThan(usual.bytes.length);
  }
  expect(await decoded((await encodePicture(picture, { type: "webp", lossless: true })).bytes)).toEqual(picture);
});

test("text that XML or a JPEG cannot hold is replaced or shortened", async () => {
  const { bytes } = await encodePicture(
    half,
    { type: "jpeg" },
    { ...ABOUT, name: "a\0b\ud800", prompt: "&".repeat(99_999) },
  );
  expect(await readAbout(bytes)).toMatchObject({ name: "a\ufffdb\ufffd", prompt: `${"&".repeat(7999)}…` });
});

test.each([
  ["webp", 16_384],
  ["avif", 16_385],
  ["jpeg", 65_501],
])("%s refuses a side of %i", async (type, width) => {
  await expect(encodePicture({ data: Buffer.alloc(width * 4), width, height: 1 }, { type })).rejects.toThrow(
    /too large for.*use PNG/,
  );
});
