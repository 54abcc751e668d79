import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import type { Delivery, Picture } from "../order.ts";
import { reframe } from "../pixels/reframe.ts";
import { readFrames } from "../read-frames.ts";
import { readPicture } from "../read-picture.ts";
import { BLUE, block, CLEAR, deliver, fileOf, GREEN, paint, pixelOf, RED, WHITE } from "./testing/sprites.ts";

type Rectangle = Record<"x" | "y" | "w" | "h", number>;
type Frame = Record<"frame" | "spriteSourceSize" | "sourceSize" | "pivot", Rectangle>;

/** Reads a sheet as an engine would, by its JSON alone. */
async function unpack(delivery: Delivery) {
  const json = JSON.parse(fileOf(delivery, "walk.json").toString());
  const atlas = await readPicture(fileOf(delivery, json.meta.image), 1e6);
  const entries: Frame[] = json.animations.hero.map((name: string) => json.frames[name]);
  const frames = entries.map(({ frame, spriteSourceSize: { x, y }, sourceSize }) => {
    const cut = reframe(atlas, { left: frame.x, top: frame.y, width: frame.w, height: frame.h });
    return reframe(cut, { left: -x, top: -y, width: sourceSize.w, height: sourceSize.h });
  });
  return { json, atlas, entries, frames };
}

const hexOf = (pictures: Picture[]) => pictures.map(({ data, width }) => `${width} ${data.toString("hex")}`);
const steps = [RED, GREEN, BLUE].map((color, at) => block([2 + 3 * at, 4, 4, 6 + at], color));

describe("packing", () => {
  const upTo = (max: number) => fc.integer({ min: 0, max });
  const sheets = fc.record({
    width: fc.integer({ min: 1, max: 14 }),
    height: fc.integer({ min: 1, max: 14 }),
    boxes: fc.array(fc.tuple(upTo(8), upTo(8), upTo(14), upTo(14)), { minLength: 1, maxLength: 12 }),
    padding: upTo(3),
    extrude: upTo(2),
  });

  test.each(["grid", "tight"] as const)(
    "every frame cut from a %s atlas equals its source, extruded and apart",
    async (pack) => {
      const property = fc.asyncProperty(sheets, async ({ width, height, boxes, padding, extrude }) => {
        const sources = boxes.map(([left, top, across, down], at) =>
          paint(width, height, (x, y) =>
            x >= left && x < left + across && y >= top && y < top + down
              ? [x * 17, y * 17, at * 20, 1 + ((x * 89 + y * 53) % 255)]
              : CLEAR,
          ),
        );
        const { json, atlas, entries, frames } = await unpack(
          await deliver(sources, { frames: { pack, padding, extrude, align: false, animations: [] } }),
        );
        expect(hexOf(frames)).toEqual(hexOf(sources));
        expect(json.meta.size).toEqual({ w: atlas.width, h: atlas.height });
        for (const { frame } of entries) {
          const within = (at: number, length: number) => Math.min(Math.max(at - extrude, 0), length - 1);
          const size = { width: frame.w + 2 * extrude, height: frame.h + 2 * extrude };
          const extruded = paint(size.width, size.height, (x, y) =>
            pixelOf(atlas, frame.x + within(x, frame.w), frame.y + within(y, frame.h)),
          );
          expect(hexOf([reframe(atlas, { left: frame.x - extrude, top: frame.y - extrude, ...size })])).toEqual(
            hexOf([extruded]),
          );
          for (const { frame: other } of entries.filter((entry) => entry.frame !== frame)) {
            const gaps = [
              other.x - frame.x - frame.w,
              frame.x - other.x - other.w,
              other.y - frame.y - frame.h,
              frame.y - other.y - other.h,
            ];
            expect(Math.max(...gaps)).toBeGreaterThanOrEqual(padding + 2 * extrude);
          }
        }
      });
      await fc.assert(property, { seed: 9, numRuns: 20 });
    },
  );

  test("a tight atlas is smaller, and says that its frames are trimmed", async () => {
    const grid = await unpack(await deliver(steps, { frames: {} }));
    const tight = await unpack(await deliver(steps, { frames: { pack: "tight", fps: 10, loop: false } }));
    expect(tight.atlas.data.length * 3).toBeLessThan(grid.atlas.data.length);
    expect(tight.entries[0]).toMatchObject({
      trimmed: true,
      rotated: false,
      duration: 100,
      sourceSize: { w: 16, h: 16 },
    });
    expect(tight.json.meta).toMatchObject({ image: "walk.png", scale: "1", fps: 10, loop: false });
  });
});

describe("aligning", () => {
  test("subjects stand on one spot once their backdrop is gone, and the pivot follows later steps", async () => {
    const sources = [block([2, 2, 4, 6], RED, WHITE), block([9, 5, 6, 9], BLUE, WHITE)];
    const { frames, entries } = await unpack(
      await deliver(sources, {
        steps: [{ type: "remove-background" }, { type: "trim" }, { type: "pad", pixels: 1 }],
        frames: {},
      }),
    );
    const expected = [block([2, 4, 4, 6], RED), block([1, 1, 6, 9], BLUE)];
    expect(hexOf(frames)).toEqual(
      hexOf(expected.map((frame) => reframe(frame, { left: 0, top: 0, width: 8, height: 11 }))),
    );
    expect(entries[0]?.pivot).toEqual({ x: 0.5, y: 10 / 11 });
  });

  test("a subject moves on its own flat backdrop, and none is cut", async () => {
    const sources = [
      block([1, 1, 2, 2], RED, WHITE),
      block([1, 1, 2, 2], GREEN, WHITE),
      block([4, 4, 10, 10], BLUE, WHITE),
    ];
    const { frames } = await unpack(await deliver(sources, { frames: { pivot: { x: 0.5, y: 0.5 } } }));
    expect(hexOf(frames)).toEqual(
      hexOf([block([4, 4, 2, 2], RED, WHITE), block([4, 4, 2, 2], GREEN, WHITE), block([0, 0, 10, 10], BLUE, WHITE)]),
    );
  });

  test("whole scenes stay as they are, and frames of different sizes get one size", async () => {
    const scenes = [0, 90].map((blue) => paint(8, 8, (x, y) => [x * 30, y * 30, blue]));
    expect(hexOf((await unpack(await deliver(scenes, { frames: {} }))).frames)).toEqual(hexOf(scenes));
    const { frames } = await unpack(
      await deliver([paint(4, 4, (x) => (x ? RED : CLEAR)), block([0, 0, 16, 16])], { frames: { align: false } }),
    );
    expect(hexOf(frames)).toEqual(hexOf([block([7, 12, 3, 4]), block([0, 0, 16, 16])]));
  });
});

describe("a grid", () => {
  test("is read by rows, with an uneven size and empty last cells pointed out", async () => {
    const colors = [RED, WHITE, GREEN, BLUE, WHITE, WHITE];
    const page = paint(
      25,
      16,
      (x, y) => (x % 8 >= 3 && x % 8 < 6 && y % 8 >= 3 && y % 8 < 6 && colors[(y >> 3) * 3 + (x >> 3)]) || WHITE,
    );
    const delivery = await deliver([page], { frames: { grid: { columns: 3, rows: 2 } } });
    const { frames } = await unpack(delivery);
    expect(frames.map((frame) => pixelOf(frame, 4, 4).slice(0, 3))).toEqual(colors.slice(0, 4));
    expect(delivery.warnings).toEqual([
      expect.stringContaining("Frames are 8x8"),
      expect.stringContaining("last 2 cells are empty"),
    ]);
  });

  test("that is finer than its picture is refused", async () => {
    await expect(deliver(steps, { frames: { grid: { columns: 17, rows: 1 } } })).rejects.toThrow(/too small to cut/);
  });
});

describe("animations", () => {
  const frames = { align: false, fps: 12, animations: ["gif" as const, "webp" as const] };
  const pipeline = { steps: [{ type: "pixelate" as const, size: 16 }], frames };
  const visible = (pictures: Picture[]) =>
    hexOf(
      pictures.map((picture) => paint(16, 16, (x, y) => (pixelOf(picture, x, y)[3] ? pixelOf(picture, x, y) : CLEAR))),
    );

  test("decode to the frames, with delays that add up to the rate", async () => {
    const delivery = await deliver(steps, pipeline);
    expect(delivery.files.map(({ path }) => path)).toEqual([
      "walk.png",
      "walk.json",
      "walk.animated.webp",
      "walk.animated.gif",
    ]);
    for (const [ending, delay] of Object.entries({ webp: [83, 84, 83], gif: [80, 90, 80] })) {
      expect(visible(await readFrames(fileOf(delivery, ending), 1e6))).toEqual(hexOf(steps));
      expect(await sharp(fileOf(delivery, ending)).metadata()).toMatchObject({ delay, loop: 0 });
    }
  });

  test("play once if they do not loop, and come back as a source at their own rate", async () => {
    const once = await deliver(steps, { ...pipeline, frames: { ...frames, loop: false } });
    for (const ending of ["webp", "gif"]) expect((await sharp(fileOf(once, ending)).metadata()).loop).toBe(1);
    const again = await unpack(await deliver([], { frames: { align: false } }, { sources: [fileOf(once, "webp")] }));
    expect(visible(again.frames)).toEqual(hexOf(steps));
    expect(again.json.meta.fps).toBe(12);
  });
});

test("the target is the size of a frame, and gates and exports take each frame", async () => {
  const delivery = await deliver(
    [...steps, block([])],
    { frames: {}, exports: [{ type: "android" }] },
    { target: { width: 32, height: 32 }, gates: [{ type: "size", width: 32 }, { type: "not-blank" }] },
  );
  expect(delivery.verdicts.filter(({ passed }) => !passed)).toMatchObject([{ gate: "not-blank", index: 3 }]);
  expect(delivery.files.filter(({ path }) => path.includes("xxxhdpi")).map(({ width }) => width)).toEqual([
    32, 32, 32, 32,
  ]);
});

test("the limit on pixels is for all frames together", async () => {
  await expect(deliver(steps, { frames: {} }, { maxPixels: 600 })).rejects.toThrow(/600 pixels in all/);
  await expect(
    deliver(steps, { frames: {}, steps: [{ type: "resize", width: 30 }] }, { maxPixels: 2000 }),
  ).rejects.toThrow(/each of 3 frames/);
});
