import { randomInt, randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createComfyBackend } from "@gesso/comfy";
import { findClass } from "@gesso/graph-core";
import sharp from "sharp";
import { afterAll, expect, onTestFinished, test } from "vitest";

const url = process.env.COMFYUI_URL;
if (!url) {
  throw new Error(
    "Set COMFYUI_URL to a running ComfyUI that has the checkpoint noise.safetensors, such as http://127.0.0.1:8188.",
  );
}

const backend = createComfyBackend({ url });
afterAll(() => backend.close());

const node = (class_type, inputs) => ({ class_type, inputs });
const save = (from) => node("SaveImage", { images: [from, 0], filename_prefix: `gesso test/a+b ${randomUUID()}` });
const blank = (color = 0) => node("EmptyImage", { width: 16, height: 16, batch_size: 1, color });
const submit = (prompt, workflow) => backend.submit({ id: randomUUID(), prompt, workflow });
const run = async (prompt, onEvent) => backend.follow(await submit(prompt), { onEvent });
const send = (name, bytes) => backend.sendInput({ name, size: bytes.length, open: async () => Readable.from([bytes]) });
const bytesOf = async (result) => buffer(await backend.download(result.outputs[0].file));

// The text is new each time, so that the server's cache cannot skip the sampler.
function textToImage({ seed = 1, steps = 2, model = "noise.safetensors" } = {}) {
  const settings = { seed, steps, cfg: 1, sampler_name: "euler", scheduler: "normal", denoise: 1 };
  return {
    1: node("CheckpointLoaderSimple", { ckpt_name: model }),
    2: node("CLIPTextEncode", { text: `a lake ${randomInt(1e9)}`, clip: ["1", 1] }),
    3: node("EmptyLatentImage", { width: 64, height: 64, batch_size: 1 }),
    4: node("KSampler", {
      ...settings,
      model: ["1", 0],
      positive: ["2", 0],
      negative: ["2", 0],
      latent_image: ["3", 0],
    }),
    5: node("VAEDecode", { samples: ["4", 0], vae: ["1", 2] }),
    6: save("5"),
  };
}

test("reads the environment and the catalog", async () => {
  expect(await backend.environment()).toMatchObject({
    comfyui: expect.stringMatching(/^\d+\./),
    devices: [expect.anything()],
  });
  const catalog = await backend.catalog();
  expect(catalog.listsFiles).toBe(true);
  expect(findClass(catalog, "CheckpointLoaderSimple").inputs[0].options).toContain("noise.safetensors");
});

test("samples with the largest seed, reports each step, and embeds the prompt and the workflow", async () => {
  const events = [];
  const id = await submit(textToImage({ seed: 2n ** 64n - 1n }), { id: "embedded" });
  const png = await bytesOf(await backend.follow(id, { onEvent: (event) => events.push(event) }));
  expect(await sharp(png).metadata()).toMatchObject({ width: 64, height: 64 });
  expect(png.toString("latin1")).toMatch(/"seed": 18446744073709551615,.*workflow\0\{"id": "embedded"\}/s);
  expect(events[0].type).toBe("started");
  expect(events.filter((event) => event.type === "progress" && event.node === "4")).toMatchObject([
    { value: 1 },
    { value: 2 },
  ]);
});

test("uploads under an awkward name, and gets the inverted pixels back", async () => {
  const png = await sharp({ create: { width: 2, height: 1, channels: 3, background: "#00ff00" } })
    .png()
    .toBuffer();
  const image = await send('gesso "test" 猫..png', png);
  const result = await run({
    1: node("LoadImage", { image }),
    2: node("ImageInvert", { image: ["1", 0] }),
    3: save("2"),
  });
  expect([
    ...(await sharp(await bytesOf(result))
      .raw()
      .toBuffer()),
  ]).toEqual([255, 0, 255, 255, 0, 255]);
});

test("an upload past the server's limit is refused as too large", async () => {
  const upload = send("large.bin", Buffer.alloc(101 * 2 ** 20));
  await expect(upload).rejects.toMatchObject({ code: "refused", message: expect.stringContaining("413") });
});

test("a repeated prompt still gives its outputs, also to a client that did not submit it", async () => {
  const prompt = { 1: blank(), 2: save("1") };
  const first = await run(prompt);
  const other = createComfyBackend({ url });
  onTestFinished(() => other.close());
  expect(await other.follow(await submit(prompt))).toMatchObject({
    status: "succeeded",
    outputs: [{ file: { subfolder: first.outputs[0].file.subfolder } }],
  });
});

test("none of many quick jobs is missed or mixed up", async () => {
  const colors = Array.from({ length: 20 }, (_, at) => at * 10);
  const blue = async (color) =>
    (
      await sharp(await bytesOf(await run({ 1: blank(color), 2: save("1") })))
        .raw()
        .toBuffer()
    )[2];
  expect(await Promise.all(colors.map(blue))).toEqual(colors);
});

test.each([
  [
    "a missing model",
    textToImage({ model: "missing.safetensors" }),
    { code: "value_not_in_list", node: "1", input: "ckpt_name" },
  ],
  [
    "a missing class",
    { 1: blank(), 2: save("1"), 3: node("NoSuchNode", {}) },
    { code: "missing_node_type", node: "3" },
  ],
  ["one bad output of two", { 1: blank(), 2: save("1"), 3: blank(-1), 4: save("3") }, { node: "3", input: "color" }],
])("%s is refused with a finding", async (_name, prompt, finding) => {
  await expect(submit(prompt)).rejects.toMatchObject({ code: "invalid_prompt", findings: [finding] });
});

test("a node's exception fails the job at that node", async () => {
  const mask = node("ImageToMask", { image: ["1", 0], channel: "alpha" });
  const result = await run({ 1: blank(), 2: mask, 3: node("MaskToImage", { mask: ["2", 0] }), 4: save("3") });
  expect(result).toMatchObject({ status: "failed", node: "2", exception: "IndexError" });
});

test("canceling stops that job alone, queued or running", async () => {
  const [running, queued, bystander] = [
    await submit(textToImage({ steps: 2000 })),
    await submit(textToImage()),
    await submit({ 1: blank(), 2: save("1") }),
  ];
  let steps = 0;
  const result = backend.follow(running, { onEvent: (event) => (steps += Number(event.type === "progress")) });
  await expect.poll(() => steps, { timeout: 120_000 }).toBeGreaterThan(0);
  await backend.cancel(queued);
  expect(await backend.follow(queued)).toEqual({ status: "canceled" });
  await expect.poll(() => steps, { timeout: 120_000 }).toBeGreaterThan(steps + 1);
  await backend.cancel(running);
  expect(await result).toEqual({ status: "canceled", ranMs: expect.any(Number) });
  expect(await backend.follow(bystander)).toMatchObject({ status: "succeeded" });
});

test("an unknown job is lost, and an unknown file is missing", async () => {
  expect(await backend.follow(randomUUID())).toEqual({ status: "lost" });
  const download = backend.download({ filename: `${randomUUID()}.png`, subfolder: "", type: "output" });
  await expect(download).rejects.toMatchObject({ code: "file_missing" });
});

test("an input that the server has is not sent again, and can be looked at", async () => {
  const name = `gesso-${randomUUID()}.txt`;
  expect(await backend.inspectInput(name)).toBe("missing");
  await send(name, Buffer.from("words"));
  expect(await backend.sendInput({ name, size: 5, open: () => expect.unreachable() })).toBe(name);
  expect(await backend.inspectInput(name)).toEqual({ size: 5, stamp: expect.any(String) });
});

test("tells its models, its log and the length of its queue", async () => {
  await run({ 1: blank(), 2: save("1") });
  expect(await backend.inspection.models(["checkpoints"])).toContainEqual(
    expect.objectContaining({ folder: "checkpoints", name: "noise.safetensors" }),
  );
  expect((await backend.inspection.log()).map(({ text }) => text)).toContainEqual(expect.stringMatching(/got prompt$/));
  expect(backend.pulse.jobs).toEqual(expect.any(Number));
});
