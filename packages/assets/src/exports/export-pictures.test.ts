import sharp from "sharp";
import { expect, test } from "vitest";
import { readAbout } from "../encode/read-about.ts";
import { BLUE, CLEAR, decoded, draw, gap, orderOf, pixelAt, RED, WHITE } from "../testing/pictures.ts";
import { exportPictures } from "./export-pictures.ts";

const flag = draw(48, 24, (x) => (x < 24 ? RED : BLUE));
const made = async (pictures, wanted, pipeline = {}) => exportPictures(pictures, wanted, await orderOf([], pipeline));
const json = ({ bytes }) => JSON.parse(Buffer.from(bytes).toString());

/** The real size of each picture by its path, once its pixels are seen to be the flag's. */
async function flagsIn(files) {
  const sizes = {};
  for (const { path, bytes, width, height } of files.filter(({ path }) => !path.endsWith(".json"))) {
    const picture = await decoded(bytes);
    expect(picture).toMatchObject({ width, height });
    expect(
      gap([...pixelAt(picture, 0, 0), ...pixelAt(picture, width - 1, height - 1)], [...RED, ...BLUE]),
    ).toBeLessThan(12);
    sizes[path] = `${width}x${height}`;
  }
  return sizes;
}

test("Android gets six densities, of which the largest is the asset", async () => {
  const { files, warnings } = await made([flag], { type: "android" });
  expect(await flagsIn(files)).toEqual({
    "android/drawable-ldpi/gold_key.png": "9x5",
    "android/drawable-mdpi/gold_key.png": "12x6",
    "android/drawable-hdpi/gold_key.png": "18x9",
    "android/drawable-xhdpi/gold_key.png": "24x12",
    "android/drawable-xxhdpi/gold_key.png": "36x18",
    "android/drawable-xxxhdpi/gold_key.png": "48x24",
  });
  expect(await readAbout(files[0].bytes)).toMatchObject({ name: "Gold Key", run: "r1", width: 9, height: 5 });
  expect(warnings).toEqual([]);
});

test("several pictures get names of their own, and one warning for being enlarged", async () => {
  const { files, warnings } = await made(
    [flag, flag],
    { type: "android", size: 32, folder: "mipmap" },
    { format: { type: "webp" } },
  );
  const sizes = await flagsIn(files);
  expect(Object.keys(sizes)).toHaveLength(12);
  expect(sizes).toMatchObject({
    "android/mipmap-mdpi/gold_key.webp": "32x16",
    "android/mipmap-xxxhdpi/gold_key_2.webp": "128x64",
  });
  expect(warnings).toEqual([expect.stringContaining("The Android export enlarges the picture from 48x24 to 128x64")]);
});

test("the web gets three scales in each format", async () => {
  const { files } = await made([flag], { type: "web", formats: [{ type: "png" }, { type: "jpeg" }] });
  const scales = [
    ["", "16x8"],
    ["@2x", "32x16"],
    ["@3x", "48x24"],
  ];
  expect(await flagsIn(files)).toEqual(
    Object.fromEntries(
      scales.flatMap(([scale, size]) => ["png", "jpg"].map((type) => [`web/gold_key${scale}.${type}`, size])),
    ),
  );
  await expect(made([flag], { type: "web", formats: [{ type: "png" }, { type: "png" }] })).rejects.toThrow(
    "a format twice",
  );
});

test("pixel art is itself at 1x, and is warned of only where its pixels are uneven", async () => {
  const art = { ...draw(4, 2, (x) => (x < 2 ? RED : BLUE)), isPixelArt: true };
  const { files, warnings } = await made([art], { type: "web" });
  expect(await decoded(files.at(-1).bytes)).toEqual(draw(12, 6, (x) => (x < 6 ? RED : BLUE)));
  expect(warnings).toEqual([]);
  expect((await made([art], { type: "android" })).warnings).toEqual([
    expect.stringContaining("to 6x3, so its pixels are uneven"),
  ]);
});

test("an image set names its three PNGs, in a catalog that sets share", async () => {
  const { files } = await made([flag, flag], { type: "ios" }, { format: { type: "webp" } });
  const folder = "ios/Assets.xcassets/Gold_Key.imageset";
  const { images, info } = json(files.find(({ path }) => path === `${folder}/Contents.json`));
  const sizes = await flagsIn(files);
  expect(images.map(({ filename, ...slot }) => ({ ...slot, size: sizes[`${folder}/${filename}`] }))).toEqual([
    { idiom: "universal", scale: "1x", size: "16x8" },
    { idiom: "universal", scale: "2x", size: "32x16" },
    { idiom: "universal", scale: "3x", size: "48x24" },
  ]);
  expect(info).toEqual({ author: "xcode", version: 1 });
  const catalogs = files.filter(({ path }) => path === "ios/Assets.xcassets/Contents.json");
  expect(catalogs.map(({ bytes }) => `${bytes}`)).toEqual([
    '{\n  "info" : {\n    "author" : "xcode",\n    "version" : 1\n  }\n}\n',
  ]);
});

test("an app icon fills each slot with a square that has no alpha channel", async () => {
  const cutOut = draw(40, 20, (x, y) => (y < 2 || y > 17 ? CLEAR : x < 10 ? RED : BLUE));
  const { files } = await made([cutOut], { type: "ios", appIcon: true });
  const fileOf = (name) => files.find(({ path }) => path === `ios/Assets.xcassets/Gold_Key.appiconset/${name}`);
  const { images } = json(fileOf("Contents.json"));
  expect(images).toContainEqual({
    filename: "Gold_Key-1024.png",
    idiom: "ios-marketing",
    scale: "1x",
    size: "1024x1024",
  });
  expect(files).toHaveLength(2 + new Set(images.map(({ filename }) => filename)).size);
  for (const { filename, size, scale } of images) {
    const side = Number.parseFloat(size) * Number.parseFloat(scale);
    expect(await sharp(fileOf(filename).bytes).metadata()).toMatchObject({
      width: side,
      height: side,
      hasAlpha: false,
    });
  }
  const icon = await decoded(fileOf("Gold_Key-40.png").bytes);
  expect([pixelAt(icon, 0, 0), pixelAt(icon, 0, 20), pixelAt(icon, 39, 20)]).toEqual([WHITE, RED, BLUE]);
});

test("an export that would pass the limit is refused", async () => {
  await expect(made([flag], { type: "android", size: 16_384 })).rejects.toThrow(
    "The Android export would make a picture of",
  );
});
