import { deflateSync } from "node:zlib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { AssetError } from "../order.ts";
import { toSharp } from "../pixels/to-sharp.ts";
import { joinChunks, splitChunks, toUint32 } from "../png/chunks.ts";
import { readFrames } from "../read-frames.ts";
import { readPicture } from "../read-picture.ts";
import { BLUE, draw, GREEN, MAX_PIXELS, pixelsOf, RED, WHITE } from "../testing/pictures.ts";

const read = (bytes) => readPicture(bytes, MAX_PIXELS);
const readAll = (bytes) => readFrames(bytes, MAX_PIXELS);
const chunk = (type, ...parts) => ({ type, data: Buffer.concat(parts.map((part) => Buffer.from(part))) });
const header = (width, height, form = [8, 6]) => chunk("IHDR", toUint32(width), toUint32(height), [...form, 0, 0, 0]);
const rows = (...all) => deflateSync(Buffer.from(all.flatMap((row) => [0, ...row.flat()])));
const count = (frames) => chunk("acTL", toUint32(frames), toUint32(0));
const control = chunk("fcTL", ...[0, 2, 2, 0, 0, 0].map(toUint32), [0, 0]);
const [corners, plain] = [rows([RED, GREEN], [BLUE, WHITE]), rows([RED, RED], [RED, RED])];
const animation = [header(2, 2), count(2), control, chunk("IDAT", corners), control, chunk("fdAT", toUint32(0), plain)];

test("an animated PNG is refused with a bit flipped in any byte, or cut anywhere", async () => {
  const file = joinChunks(animation);
  for (let at = 0; at < file.length; at++)
    for (const bad of [file.with(at, file[at] ^ 1), file.subarray(0, at)])
      await expect(readAll(bad), `byte ${at}`).rejects.toThrow(AssetError);
});

test("an animated GIF is refused if it is cut anywhere", async () => {
  const frames = await Promise.all(
    [RED, GREEN, BLUE].map((color) =>
      toSharp(draw(2, 2, () => color))
        .png()
        .toBuffer(),
    ),
  );
  const file = await sharp(frames, { join: { animated: true } })
    .gif({ effort: 1 })
    .toBuffer();
  expect(await readAll(file)).toHaveLength(3);
  for (let at = 0; at < file.length; at++)
    await expect(readAll(file.subarray(0, at)), `byte ${at}`).rejects.toThrow(AssetError);
});

test.each([2, 3, 4, 5, 6, 7, 8])("an animated PNG of orientation %i is turned as a still is", async (orientation) => {
  const still = await sharp(joinChunks(animation)).withMetadata({ orientation }).png().toBuffer();
  const exif = splitChunks(still).find(({ type }) => type === "eXIf");
  const [first] = await readAll(joinChunks(animation.toSpliced(1, 0, exif)));
  expect(first).toEqual(await read(still));
});

test("the picture that an animated PNG shows to old readers is none of its frames", async () => {
  const file = joinChunks([header(2, 2), count(1), chunk("IDAT", corners), ...animation.slice(-2)]);
  for (const picture of [await read(file), ...(await readAll(file))])
    expect(pixelsOf(picture)).toEqual([RED, RED, RED, RED]);
});

test("a profile of grey is applied at 16 bits as at 8", async () => {
  const words = (...values) => Buffer.concat(values.map(toUint32));
  const profile = Buffer.alloc(192);
  const parts = [
    [0, words(192, 0, 0x2100000), "mntrGRAYXYZ "],
    [36, "acsp"],
    [68, words(63190, 65536, 54061)],
    [128, words(2), "wtpt", words(156, 20), "kTRC", words(176, 14), "XYZ ", words(0, 63190, 65536, 54061)],
    // A gamma of 1.
    [176, "curv", words(0, 1), [1, 0]],
  ];
  for (const [at, ...each] of parts) chunk("", ...each).data.copy(profile, at);
  const linear = chunk("iCCP", "grey\0\0", deflateSync(profile, { level: 0 }));
  for (const bytes of [[102], [102, 102]]) {
    const file = joinChunks([header(1, 1, [8 * bytes.length, 0]), linear, chunk("IDAT", rows(bytes))]);
    expect(pixelsOf(await read(file))).toEqual([[170, 170, 170, 255]]);
  }
});

test("a TIFF of floating-point grey is refused, and not read as black", async () => {
  const tags = { 256: 1, 257: 1, 258: 32, 262: 1, 273: 8, 279: 4, 339: 3 };
  const entries = Object.entries(tags).map(([tag, value]) => [tag >> 8, tag, 0, 3, 0, 0, 0, 1, 0, value, 0, 0]);
  const { data } = chunk("", "MM\0*", toUint32(12), [0x3f, 0, 0, 0], [0, entries.length], ...entries, toUint32(0));
  await expect(read(data)).rejects.toThrow("8 or 16 bits");
});

test("an animated AVIF is not called damaged", async () => {
  await expect(read(Buffer.from("\0\0\0\x18ftypavis\0\0\0\0avifavis"))).rejects.toThrow("animated AVIF");
});

test("a picture of few pixels but a huge side is refused", async () => {
  const file = joinChunks([header(65_536, 1, [1, 0]), chunk("IDAT", deflateSync(Buffer.alloc(8193)))]);
  await expect(read(file)).rejects.toThrow("65,535 pixels a side");
});
