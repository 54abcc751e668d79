import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { blank, harness, node, pixels, save, textToImage } from "../testing/harness.ts";
import { calculate } from "./calculate.ts";

const sizes = (files) =>
  Promise.all(
    files.map((file) =>
      sharp(file)
        .metadata()
        .then(({ width, height }) => `${width}x${height}`),
    ),
  );
const method = { upscale_method: "bilinear" };

describe("size and count follow the wires", () => {
  const empty = (name, inputs) => ({ latent: node(name, { batch_size: 1, ...inputs }) });
  test.each([
    ["a batch", empty("EmptySD3LatentImage", { width: 96, height: 32, batch_size: 2 }), ["96x32", "96x32"]],
    ["a size between latent cells", empty("EmptyLatentImage", { width: 70, height: 39 }), ["64x32"]],
    ["video frames", empty("EmptyHunyuanLatentVideo", { width: 32, height: 16, length: 5 }), Array(5).fill("32x16")],
    [
      "primitives, arithmetic and a switch whose other side would fail",
      {
        base: node("PrimitiveInt", { value: 50 }),
        sum: node("ComfyMathExpression", { expression: "(a * 2 // 32) * 32", "values.a": ["base", 0] }),
        bad: node("ComfyMathExpression", { expression: "a / 0", "values.a": ["base", 0] }),
        pick: node("ComfySwitchNode", { switch: true, on_true: ["sum", 1], on_false: ["bad", 1] }),
        ...empty("EmptyLatentImage", { width: ["pick", 0], height: 16 }),
      },
      ["96x16"],
    ],
    [
      "the size of another image",
      {
        other: blank(40, 24),
        size: node("GetImageSize", { image: ["other", 0] }),
        ...empty("EmptyLatentImage", { width: ["size", 1], height: ["size", 0] }),
      },
      ["24x40"],
    ],
    [
      "an encoded image, upscaled as a latent",
      {
        other: blank(44, 24),
        encode: node("VAEEncode", { pixels: ["other", 0], vae: ["model", 2] }),
        latent: node("LatentUpscaleBy", { samples: ["encode", 0], scale_by: 1.5, ...method }),
      },
      ["64x32"],
    ],
    [
      "an upscale model",
      {
        loader: node("UpscaleModelLoader", { model_name: "RealESRGAN_x2.pth" }),
        big: node("ImageUpscaleWithModel", { upscale_model: ["loader", 0], image: ["decode", 0] }),
        save: save("big"),
      },
      ["128x96"],
    ],
  ])("%s", async (_name, nodes, expected) => {
    const { run } = await harness();
    expect(await sizes((await run(textToImage(nodes))).files)).toEqual(expected);
  });

  test.each([
    ["ImageScale", { width: 0, height: 10, crop: "disabled", ...method }, ["20x10"]],
    ["ImageScaleBy", { scale_by: 0.5, ...method }, ["20x10"]],
    ["ImageScaleToMaxDimension", { largest_size: 100, ...method }, ["100x50"]],
    ["ImageScaleToTotalPixels", { megapixels: 0.01, resolution_steps: 8, ...method }, ["144x72"]],
    ["ImagePadForOutpaint", { left: 8, right: 0, top: 0, bottom: 16, feathering: 0 }, ["48x36"]],
    ["ImageRotate", { rotation: "90 degrees" }, ["20x40"]],
    ["RepeatImageBatch", { amount: 2 }, ["40x20", "40x20"]],
  ])("%s", async (name, inputs, expected) => {
    const { run } = await harness();
    const { files } = await run({ a: blank(40, 20), b: node(name, { image: ["a", 0], ...inputs }), c: save("b") });
    expect(await sizes(files)).toEqual(expected);
  });
});

test("the picture depends on the seed and the text, and on nothing else", async () => {
  const draw = async (options) =>
    (await pixels((await (await harness()).run(textToImage(options))).files[0])).toString("base64");
  const seed = 2n ** 64n - 1n;
  const first = await draw({ seed });
  expect(await draw({ seed, steps: 3, save: save("decode", "other") })).toBe(first);
  expect(await draw({ seed, text: ["words", 0], words: node("PrimitiveString", { value: "a lake" }) })).toBe(first);
  expect(await draw({ seed: seed - 1n })).not.toBe(first);
  expect(await draw({ seed, text: "a lake!" })).not.toBe(first);
});

test("the pictures of a batch differ", async () => {
  const { run } = await harness();
  const { files } = await run(
    textToImage({ latent: node("EmptyLatentImage", { width: 32, height: 32, batch_size: 2 }) }),
  );
  expect(await pixels(files[0])).not.toEqual(await pixels(files[1]));
});

test("each step reports progress, and previews come ever closer to the result", async () => {
  const { run } = await harness({ stepMs: 50 });
  const { events, files } = await run(textToImage({ steps: 4 }));
  const final = await pixels(files[0]);
  const distances = [];
  for (const { bytes } of events.filter(({ type }) => type === "preview")) {
    distances.push((await pixels(bytes)).reduce((sum, value, at) => sum + Math.abs(value - final[at]), 0));
  }
  expect(events.filter(({ type }) => type === "progress").map(({ value }) => value)).toEqual([1, 2, 3, 4]);
  expect(new Set(distances).size).toBe(4);
  expect(distances).toEqual(distances.toSorted((a, b) => b - a));
});

test.each([
  ["RGB", 3, [10, 20, 30, 200, 100, 0], [245, 235, 225], [55, 155, 255]],
  ["transparent", 4, [10, 20, 30, 0, 200, 100, 0, 128], [245, 235, 225], [55, 155, 255]],
  ["grey", 1, [10, 200], [245, 245, 245], [55, 55, 55]],
])("an uploaded %s image is really scaled and inverted", async (_name, channels, data, left, right) => {
  const { run, upload } = await harness();
  const source = sharp(Buffer.from(data), { raw: { width: 2, height: 1, channels } });
  const image = await upload(
    await source
      .toColourspace(channels === 1 ? "b-w" : "srgb")
      .png()
      .toBuffer(),
  );
  const { files } = await run({
    a: node("LoadImage", { image }),
    b: node("ImageScale", { image: ["a", 0], width: 4, height: 1, crop: "disabled", upscale_method: "nearest-exact" }),
    c: node("ImageInvert", { image: ["b", 0] }),
    d: save("c"),
  });
  expect([...(await pixels(files[0]))]).toEqual([left, left, right, right].flat());
});

describe("other outputs", () => {
  test("a video is an animated WebP of its size", async () => {
    const { run } = await harness();
    const video = node("CreateVideo", { images: ["decode", 0], fps: 24 });
    const saver = node("SaveVideo", {
      video: ["video", 0],
      filename_prefix: "video/clip",
      format: "auto",
      codec: "auto",
    });
    const { outputs, files } = await run(
      textToImage({ video, save: saver, latent: node("EmptyLatentImage", { width: 320, height: 256, batch_size: 1 }) }),
    );
    expect(outputs[0].file).toEqual({ filename: "clip_placeholder_00001_.webp", subfolder: "video", type: "output" });
    expect(await sharp(files[0]).metadata()).toMatchObject({ format: "webp", width: 320, height: 256, pages: 8 });
  });

  test("a sound is a WAV whose lengths add up", async () => {
    const { run } = await harness();
    const decode = node("VAEDecodeAudio", { samples: ["sampler", 0], vae: ["model", 2] });
    const {
      outputs,
      files: [wav],
    } = await run(textToImage({ decode, save: node("PreviewAudio", { audio: ["decode", 0] }) }));
    expect(outputs[0].file).toMatchObject({ filename: expect.stringMatching(/placeholder.*\.wav$/), type: "temp" });
    expect(wav.toString("latin1", 0, 40)).toMatch(/^RIFF....WAVEfmt .*data$/s);
    expect([wav.readUInt32LE(4) + 8, wav.readUInt32LE(40) + 44]).toEqual([wav.length, wav.length]);
  });

  test("a mesh is a GLB whose lengths add up", async () => {
    const { run } = await harness();
    const {
      outputs,
      files: [glb],
    } = await run(
      textToImage({
        decode: node("VAEDecodeHunyuan3D", {
          samples: ["sampler", 0],
          vae: ["model", 2],
          num_chunks: 8000,
          octree_resolution: 256,
        }),
        mesh: node("VoxelToMesh", { voxel: ["decode", 0], algorithm: "basic", threshold: 0.6 }),
        save: node("SaveGLB", { mesh: ["mesh", 0], filename_prefix: "mesh" }),
      }),
    );
    const end = 20 + glb.readUInt32LE(12);
    expect(outputs[0].file.filename).toBe("mesh_placeholder_00001_.glb");
    expect(glb.readUInt32LE(8)).toBe(glb.length);
    expect(JSON.parse(glb.toString("utf8", 20, end)).accessors[0].count * 12).toBe(glb.length - end - 8);
  });

  test("text is kept as it is", async () => {
    const { run } = await harness();
    const { outputs, files } = await run({
      a: node("StringConcatenate", { string_a: "héllo", string_b: "猫", delimiter: " " }),
      b: node("SaveText", { text: ["a", 0], filename_prefix: "words", format: "txt" }),
    });
    expect([outputs[1].text, files[0].toString()]).toEqual(["héllo 猫", "héllo 猫"]);
  });
});

describe("arithmetic", () => {
  const variable = (name) => (name === "a" ? 37 : undefined);
  test.each([
    ["1 + 2 * 3 - 4", 3],
    ["-2 ** 2", -4],
    ["2 ** 3 ** 2", 512],
    ["-7 // 2", -4],
    ["-7 % 3", 2],
    ["a & ~1", 36],
    ["round(2.5) + round(3.5)", 6],
    ["max(1, int(a / 10))", 3],
    ["5 if not a > 40 else 6", 5],
  ])("%s is %d, as in Python", (expression, result) => {
    expect(calculate(expression, variable)).toBe(result);
  });

  test.each(["", "b", "(1", "1 1", "1 / 0", "constructor(1)", "(".repeat(50_000)])(
    "bad expression %# is refused",
    (expression) => {
      expect(() => calculate(expression, variable)).toThrow(/cannot work out/);
    },
  );
});
