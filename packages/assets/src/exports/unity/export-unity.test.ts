import { gunzipSync } from "node:zlib";
import type { Pipeline } from "@gesso/templates";
import { parseTar } from "nanotar";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { BLUE, block, deliver, fileOf, GREEN, paint, RED } from "../../frames/testing/sprites.ts";
import type { Delivery } from "../../order.ts";
import { reframe } from "../../pixels/reframe.ts";
import { readPicture } from "../../read-picture.ts";

const boxes = [
  [2, 2, 4, 12],
  [5, 8, 10, 4],
  [1, 3, 6, 6],
];
const frames = [RED, GREEN, BLUE].map((color, at) => block(boxes[at] ?? [], color));
const single: Pipeline = { exports: [{ type: "unity" }] };
const sheet: Pipeline = { ...single, frames: { pack: "tight", align: false, fps: 10, animations: [] } };
const about = { run: "run_1", template: "sprites", revision: "abc", output: "walk" };

const yamlOf = (delivery: Delivery, ending: string) =>
  parse(fileOf(delivery, ending).toString(), { logLevel: "error" });
const exportsOf = ({ files }: Delivery) => files.filter(({ role }) => role === "export").map(({ path }) => path);

test("a single sprite has its pivot from below, and pixel art is neither filtered nor compressed", async () => {
  const delivery = await deliver([block([2, 2, 8, 8])], {
    steps: [{ type: "pixelate", size: 16 }],
    format: { type: "webp" },
    exports: [{ type: "unity", pixelsPerUnit: 16, pivot: { x: 0.25, y: 1 } }],
  });
  expect(exportsOf(delivery)).toEqual([
    "unity/Assets/Gesso.meta",
    "unity/Assets/Gesso/sprites.meta",
    "unity/Assets/Gesso/sprites/hero.png",
    "unity/Assets/Gesso/sprites/hero.png.meta",
    "unity/hero.unitypackage",
  ]);
  expect(yamlOf(delivery, "Gesso.meta")).toMatchObject({
    fileFormatVersion: 2,
    folderAsset: "yes",
    DefaultImporter: {},
  });
  expect(yamlOf(delivery, "png.meta").TextureImporter).toMatchObject({
    textureType: 8,
    spriteMode: 1,
    alignment: 9,
    spritePivot: { x: 0.25, y: 0 },
    spritePixelsToUnits: 16,
    textureSettings: { filterMode: 0 },
    platformSettings: [{ buildTarget: "DefaultTexturePlatform", textureCompression: 0 }],
  });
});

test("a large picture is filtered, and not shrunk on import", async () => {
  expect(yamlOf(await deliver([paint(2100, 1, () => RED)], single), "png.meta").TextureImporter).toMatchObject({
    textureSettings: { filterMode: 1 },
    platformSettings: [{ maxTextureSize: 4096, textureCompression: 1 }],
  });
});

test("the clip shows each frame in turn, where it was, when slices are read from the bottom up", async () => {
  const delivery = await deliver(frames, sheet);
  const atlas = await readPicture(fileOf(delivery, "hero.png"), 1e6);
  const { guid, TextureImporter: importer } = yamlOf(delivery, "png.meta");
  const { AnimationClip: clip } = yamlOf(delivery, ".anim");
  expect(importer.spriteMode).toBe(2);
  expect(clip).toMatchObject({ m_SampleRate: 10, m_AnimationClipSettings: { m_StopTime: 0.3, m_LoopTime: 1 } });
  expect(fileOf(delivery, ".anim").toString()).toContain(
    `--- !u!74 &${yamlOf(delivery, "anim.meta").NativeFormatImporter.mainObjectFileID}\n`,
  );
  for (const [at, frame] of frames.entries()) {
    const { time, value } = clip.m_PPtrCurves[0].curve[at];
    expect([time, value.guid, clip.m_ClipBindingConstant.pptrCurveMapping[at]]).toEqual([at / 10, guid, value]);
    const { name, rect, pivot } = importer.spriteSheet.sprites.find(
      (sprite: { internalID: number }) => sprite.internalID === value.fileID,
    );
    expect(importer.spriteSheet.nameFileIdTable[name]).toBe(value.fileID);
    expect(importer.internalIDToNameTable).toContainEqual({ first: { 213: value.fileID }, second: name });
    const cut = reframe(atlas, {
      left: rect.x,
      top: atlas.height - rect.y - rect.height,
      width: rect.width,
      height: rect.height,
    });
    const [left, top] = [Math.round(pivot.x * rect.width) - 8, Math.round((1 - pivot.y) * rect.height) - 16];
    expect(reframe(cut, { left, top, width: 16, height: 16 }).data.equals(frame.data)).toBe(true);
  }
});

test("the package holds the folder's files under their GUIDs, and is the same each time", async () => {
  const delivery = await deliver(frames, sheet);
  const members = parseTar(gunzipSync(fileOf(delivery, ".unitypackage")));
  const read = (name: string) => Buffer.from(members.find((member) => member.name === name)?.data ?? []);
  const paths = members
    .filter(({ name }) => name.endsWith("/pathname"))
    .map(({ name, text }) => [name.slice(0, 32), text]);
  expect(paths).toHaveLength(4);
  for (const [guid, path = ""] of paths) {
    expect(read(`${guid}/asset.meta`).toString()).toContain(`\nguid: ${guid}\n`);
    expect(read(`${guid}/asset.meta`)).toEqual(fileOf(delivery, `unity/${path}.meta`));
    expect(read(`${guid}/asset`)).toEqual(path.includes(".") ? fileOf(delivery, `unity/${path}`) : Buffer.alloc(0));
  }
  expect(members.map(({ attrs }) => attrs?.mtime)).toEqual(members.map(() => 0));
  expect(fileOf(await deliver(frames, sheet), ".unitypackage")).toEqual(fileOf(delivery, ".unitypackage"));
});

test("references survive a new run, a new revision and more frames", async () => {
  const before = await deliver(frames.slice(0, 2), sheet);
  const after = await deliver(frames, sheet, { about: { ...about, run: "run_2", revision: "def" } });
  // Scenes hold this value, so no release may change it.
  expect([before, after].map((delivery) => yamlOf(delivery, "png.meta").guid)).toEqual([
    "10378b7d898575f776115982129c97c2",
    "10378b7d898575f776115982129c97c2",
  ]);
  expect(fileOf(after, "anim.meta")).toEqual(fileOf(before, "anim.meta"));
  const idsOf = (delivery: Delivery) => yamlOf(delivery, "png.meta").TextureImporter.spriteSheet.nameFileIdTable;
  expect(idsOf(after)).toMatchObject(idsOf(before));
});

test("a batch and another output share their folders and nothing else", async () => {
  const batch = await deliver(frames.slice(0, 2), single);
  const other = await deliver(frames.slice(0, 1), single, { name: "shield", about: { ...about, output: "icon" } });
  const guids = [yamlOf(batch, "hero.png.meta"), yamlOf(batch, "hero_2.png.meta"), yamlOf(other, "png.meta")].map(
    ({ guid }) => guid,
  );
  expect(new Set(guids).size).toBe(3);
  expect(exportsOf(batch)).toEqual([...new Set(exportsOf(batch))]);
  for (const shared of ["Gesso.meta", "sprites.meta"]) expect(fileOf(other, shared)).toEqual(fileOf(batch, shared));
});

test.each(["../../a: b\n#c", "No", "123", "勇者", "CON", ""])(
  "the name %j is safe as a path and in YAML",
  async (name) => {
    const delivery = await deliver(frames, sheet, { name, about: { ...about, template: "editor" } });
    const { m_Name } = yamlOf(delivery, ".anim").AnimationClip;
    expect(m_Name).toMatch(/^[a-z]\w*$/i);
    expect(exportsOf(delivery)).toContain(`unity/Assets/Gesso/editor_/${m_Name}.anim`);
  },
);
