import { deflateSync } from "node:zlib";
import fc from "fast-check";
import sharp from "sharp";
import { expect, test } from "vitest";
import { AssetError } from "./order.ts";
import { toSharp } from "./pixels/to-sharp.ts";
import { joinChunks, splitChunks, toUint32 } from "./png/chunks.ts";
import { countFrames, readFrames } from "./read-frames.ts";
import { readPicture } from "./read-picture.ts";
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
} from "./testing/pictures.ts";

const read = (bytes) => readPicture(bytes, MAX_PIXELS);
const chunk = (type, ...parts) => ({ type, data: Buffer.concat(parts.map((part) => Buffer.from(part))) });
const header = ([width, height], depth, kind) =>
  chunk("IHDR", toUint32(width), toUint32(height), [depth, kind, 0, 0, 0]);
const row = (bytes) => deflateSync(Buffer.of(0, ...bytes));
const twoPixels = (form, bytes, more = []) => joinChunks([header([2, 1], ...form), ...more, chunk("IDAT", row(bytes))]);
const wide = (bytes) => bytes.flatMap((byte) => [byte, byte]);

test.each([
  ["16-bit colour", twoPixels([16, 2], wide([220, 30, 40, 255, 255, 255])), [RED, WHITE]],
  ["16-bit colour with alpha", twoPixels([16, 6], wide([...RED, 1, 2, 3, 128])), [RED, [1, 2, 3, 128]]],
  ["16-bit grey", twoPixels([16, 0], wide([100, 255])), [[100, 100, 100, 255], WHITE]],
  ["16-bit grey with alpha", twoPixels([16, 4], wide([100, 50, 255, 255])), [[100, 100, 100, 50], WHITE]],
  ["grey", twoPixels([8, 0], [100, 255]), [[100, 100, 100, 255], WHITE]],
  ["grey with alpha", twoPixels([8, 4], [100, 50, 255, 255]), [[100, 100, 100, 50], WHITE]],
  ["one bit", twoPixels([1, 0], [0b01000000]), [[0, 0, 0, 255], WHITE]],
  [
    "a palette with alpha",
    twoPixels([8, 3], [1, 0], [chunk("PLTE", [1, 2, 3, 220, 30, 40]), chunk("tRNS", [77])]),
    [RED, [1, 2, 3, 77]],
  ],
  [
    "a transparent colour",
    twoPixels([8, 2], [0, 0, 0, 220, 30, 40], [chunk("tRNS", [0, 0, 0, 0, 0, 0])]),
    [CLEAR, RED],
  ],
  [
    "a workflow of 10 MB",
    twoPixels([8, 0], [255, 255], [chunk("tEXt", "workflow\0", Buffer.alloc(1e7, "x"))]),
    [WHITE, WHITE],
  ],
])("a PNG with %s is read exactly", async (_, file, pixels) => {
  expect(pixelsOf(await read(file))).toEqual(pixels);
});

const CLAY = [190, 110, 70, 255];
test.each([
  ["a CMYK JPEG", (image) => image.withIccProfile("cmyk").toColourspace("cmyk").jpeg({ quality: 100 })],
  ["a CMYK JPEG with no profile", (image) => image.toColourspace("cmyk").jpeg({ quality: 100 })],
  ["a CMYK TIFF", (image) => image.toColourspace("cmyk").tiff({ compression: "none" })],
])("%s comes out in sRGB", async (_, save) => {
  const file = await save(toSharp(draw(8, 8, () => CLAY)).removeAlpha()).toBuffer();
  // A press's profile moves a colour this far on the way there and back.
  expect(gap(pixelAt(await read(file), 4, 4), CLAY)).toBeLessThan(20);
});

test.each(["p3", "srgb"])("a PNG with the %s profile comes out in sRGB, from 8 bits and from 16", async (profile) => {
  const file = await toSharp(draw(2, 1, () => CLAY))
    .removeAlpha()
    .withIccProfile(profile)
    .png()
    .toBuffer();
  const stored = [...(await sharp(file, { ignoreIcc: true }).raw().toBuffer())];
  const deep = twoPixels(
    [16, 2],
    wide(stored),
    splitChunks(file).filter(({ type }) => type === "iCCP"),
  );
  expect(gap(stored, CLAY.slice(0, 3)) > 5).toBe(profile === "p3");
  for (const bytes of [file, deep]) expect(gap((await read(bytes)).data, CLAY)).toBeLessThan(3);
});

// The corners that are shown, read by rows, for stored corners A B over C D.
test.each(["ABCD", "BADC", "DCBA", "CDAB", "ACBD", "CADB", "DBCA", "BDAC"].map((shown, at) => [at + 1, shown]))(
  "EXIF orientation %i is undone",
  async (orientation, shown) => {
    const colors = [RED, GREEN, BLUE, WHITE];
    const stored = draw(4, 2, (x, y) => colors[y * 2 + (x >> 1)]);
    const picture = await read(await toSharp(stored).withMetadata({ orientation }).png().toBuffer());
    const [right, bottom] = orientation > 4 ? [1, 3] : [3, 1];
    expect([picture.width, picture.height]).toEqual([right + 1, bottom + 1]);
    const corners = [
      [0, 0],
      [right, 0],
      [0, bottom],
      [right, bottom],
    ].map(([x, y]) => pixelAt(picture, x, y));
    expect(corners).toEqual([...shown].map((letter) => colors["ABCD".indexOf(letter)]));
  },
);

test.each([
  ["", /is empty/],
  ['<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>', /not a PNG, JPEG/],
  ["\0\0\0\x18ftypmp42\0\0\0\0mp42isom", /not a PNG, JPEG/],
  ["GIF89a and then words", /damaged/],
])("%j is refused", async (text, message) => {
  await expect(read(Buffer.from(text))).rejects.toThrow(message);
});

test("a picture that is too large is refused by its header", async () => {
  const file = joinChunks([header([60_000, 60_000], 8, 2), chunk("IDAT", row([0]))]);
  await expect(read(file)).rejects.toThrow("The picture is 60000x60000, and the limit is 2,000,000 pixels.");
});

test.each(["png", "jpeg", "webp", "gif", "avif", "tiff"])(
  "a damaged %s is refused or read, and one cut short is refused",
  async (format) => {
    const noise = noiseFrom(1);
    const file = await toSharp(draw(32, 32, () => [0, 0, 0].map(() => 128 + 99 * noise())))
      .toFormat(format, { effort: 1 })
      .toBuffer();
    for (const share of [0.02, 0.5, 0.9])
      await expect(read(file.subarray(0, file.length * share))).rejects.toThrow(AssetError);
    const survives = fc.asyncProperty(fc.nat(Math.min(file.length, 400) - 1), fc.nat(255), (at, byte) =>
      readFrames(Buffer.from(file).fill(byte, at, at + 1), MAX_PIXELS).then(
        (frames) => frames.every(({ data, width, height }) => data.length === width * height * 4),
        (error) => error instanceof AssetError,
      ),
    );
    await fc.assert(survives, { seed: 1, numRuns: 15 });
  },
);

test.each(["webp", "gif"])("an animated %s gives each frame, within one limit", async (format) => {
  const frames = [RED, GREEN, BLUE].map((color) => draw(4, 2, (x) => (x < 2 ? color : WHITE)));
  const files = await Promise.all(frames.map((frame) => toSharp(frame).png().toBuffer()));
  const file = await sharp(files, { join: { animated: true } })
    .toFormat(format, { lossless: true })
    .toBuffer();
  expect(await readFrames(file, 24)).toEqual(frames);
  expect(await read(file)).toEqual(frames[0]);
  await expect(readFrames(file, 23)).rejects.toThrow("3 frames of 4x2");
});

test("an animated PNG's patches are blended, cleared and undone", async () => {
  const control = (width, left, [dispose, blend]) =>
    chunk("fcTL", ...[0, width, 1, left, 0, 0].map(toUint32), [dispose, blend]);
  const patch = (color) => chunk("fdAT", toUint32(0), row(color));
  const chunks = [
    ...[header([2, 1], 8, 6), chunk("acTL", toUint32(4), toUint32(0))],
    ...[control(2, 0, [0, 0]), chunk("IDAT", row([...RED, ...WHITE]))],
    ...[control(1, 1, [2, 1]), patch([0, 0, 0, 51])],
    ...[control(1, 0, [1, 0]), patch(BLUE)],
    ...[control(1, 1, [0, 0]), patch(GREEN)],
  ];
  expect(await countFrames(joinChunks(chunks))).toBe(4);
  const frames = await readFrames(joinChunks(chunks), MAX_PIXELS);
  expect(frames.map(pixelsOf)).toEqual([
    [RED, WHITE],
    [RED, [204, 204, 204, 255]],
    [BLUE, WHITE],
    [CLEAR, GREEN],
  ]);
  await expect(readFrames(joinChunks(chunks.slice(0, -2)), MAX_PIXELS)).rejects.toThrow("as many frames as it says");
  await expect(readFrames(joinChunks(chunks.with(-2, control(2, 1, [0, 0]))), MAX_PIXELS)).rejects.toThrow("outside");
});
