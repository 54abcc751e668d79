import { randomInt, randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createBackend } from "@gesso/comfy";
import sharp from "sharp";
import { describe, expect, onTestFinished, test } from "vitest";

const { COMFY_API_V2_URL: url, COMFY_API_V2_KEY: apiKey } = process.env;

function client(keys = { apiKey }) {
  const backend = createBackend({ kind: "api-v2", url, keys });
  onTestFinished(() => backend.close());
  return backend;
}

const node = (class_type, inputs) => ({ class_type, inputs });
const save = (from) => node("SaveImage", { images: [from, 0], filename_prefix: `gesso test/${randomUUID()}` });
const blank = (color = 0) => node("EmptyImage", { width: 16, height: 16, batch_size: 1, color });
const job = (prompt) => ({ id: randomUUID(), prompt, workflow: { nodes: [] } });
const run = async (backend, prompt) => backend.follow(await backend.submit(job(prompt)));
const bytesOf = async (backend, result) => buffer(await backend.download(result.outputs[0].file));
const pixelsOf = async (backend, result) => [
  ...(await sharp(await bytesOf(backend, result))
    .raw()
    .toBuffer()),
];

function textToImage({ seed = 1, steps = 2 } = {}) {
  const settings = { seed, steps, cfg: 1, sampler_name: "euler", scheduler: "normal", denoise: 1 };
  const wires = { model: ["1", 0], positive: ["2", 0], negative: ["2", 0], latent_image: ["3", 0] };
  return {
    1: node("CheckpointLoaderSimple", { ckpt_name: "noise.safetensors" }),
    2: node("CLIPTextEncode", { text: `a lake ${randomInt(1e9)}`, clip: ["1", 1] }),
    3: node("EmptyLatentImage", { width: 64, height: 64, batch_size: 1 }),
    4: node("KSampler", { ...settings, ...wires }),
    5: node("VAEDecode", { samples: ["4", 0], vae: ["1", 2] }),
    6: save("5"),
  };
}

describe.runIf(url)("Comfy API v2", () => {
  test.runIf(apiKey)("takes its key and no other", async () => {
    await client().connect();
    await expect(client({ apiKey: "wrong-key" }).connect()).rejects.toMatchObject({ code: "refused" });
  });

  test("samples with the largest seed", async () => {
    const backend = client();
    const png = await bytesOf(backend, await run(backend, textToImage({ seed: 2n ** 64n - 1n })));
    expect(png.toString("latin1")).toContain('"seed": 18446744073709551615,');
  });

  test("takes an input once, and gives the inverted pixels back", async () => {
    const backend = client();
    const green = sharp({ create: { width: 1, height: 1, channels: 3, background: "#00ff00" } });
    const png = await green.png().toBuffer();
    const file = { name: `${randomUUID()}.png`, size: png.length, open: async () => Readable.from([png]) };
    await backend.sendInput(file);
    const image = await backend.sendInput({ ...file, open: () => expect.unreachable() });
    const prompt = { 1: node("LoadImage", { image }), 2: node("ImageInvert", { image: ["1", 0] }), 3: save("2") };
    expect(await pixelsOf(backend, await run(backend, prompt))).toEqual([255, 0, 255]);
  });

  test("none of many quick jobs is missed or mixed up", async () => {
    const backend = client();
    const colors = Array.from({ length: 20 }, (_, at) => at * 10);
    const blue = async (color) => (await pixelsOf(backend, await run(backend, { 1: blank(color), 2: save("1") })))[2];
    expect(await Promise.all(colors.map(blue))).toEqual(colors);
  });

  test.each([
    ["a value out of range", { 1: blank(-1), 2: save("1") }, { node: "1", input: "color" }],
    [
      "a missing class",
      { 1: blank(), 2: save("1"), 3: node("NoSuchNode", {}) },
      { code: "missing_node_type", node: "3" },
    ],
    ["a prompt with no output", { 1: blank() }, { code: "prompt_no_outputs" }],
  ])("%s is refused with a finding", async (_name, prompt, finding) => {
    await expect(client().submit(job(prompt))).rejects.toMatchObject({ code: "invalid_prompt", findings: [finding] });
  });

  test("a node's exception fails the job at that node", async () => {
    const mask = node("ImageToMask", { image: ["1", 0], channel: "alpha" });
    const prompt = { 1: blank(), 2: mask, 3: node("MaskToImage", { mask: ["2", 0] }), 4: save("3") };
    expect(await run(client(), prompt)).toMatchObject({ status: "failed", node: "2" });
  });

  test("another process finds a job by our own id, and a repeated submit does not run it twice", async () => {
    const mine = job({ 1: blank(), 2: save("1") });
    const id = await client().submit(mine);
    expect(await client().submit(mine)).toBe(id);
    expect(await client().follow(mine.id)).toMatchObject({ status: "succeeded", outputs: [{ node: "2" }] });
    expect(await client().follow(randomUUID())).toEqual({ status: "lost" });
  });

  test("reports steps, and canceling stops that job alone, queued or running", async () => {
    const backend = client();
    const ids = [];
    for (const prompt of [textToImage({ steps: 2000 }), textToImage(), { 1: blank(), 2: save("1") }])
      ids.push(await backend.submit(job(prompt)));
    const [running, queued, bystander] = ids;
    let steps = 0;
    const result = backend.follow(running, { onEvent: (event) => (steps += Number(event.max === 2000)) });
    await expect.poll(() => steps, { timeout: 120_000 }).toBeGreaterThan(0);
    await backend.cancel(queued);
    expect(await backend.follow(queued)).toEqual({ status: "canceled" });
    await expect.poll(() => steps, { timeout: 120_000 }).toBeGreaterThan(steps);
    await backend.cancel(running);
    expect(await result).toEqual({ status: "canceled" });
    expect(await backend.follow(bystander)).toMatchObject({ status: "succeeded" });
  });
});
