import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createComfyBackend } from "@gesso/comfy";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import sharp from "sharp";
import { onTestFinished } from "vitest";
import { startSandbox } from "../start-sandbox.ts";

export const node = (class_type, inputs = {}) => ({ class_type, inputs });
export const save = (from, filename_prefix = "test") => node("SaveImage", { images: [from, 0], filename_prefix });
export const blank = (width, height, batch_size = 1) => node("EmptyImage", { width, height, batch_size, color: 0 });

/** A text-to-image prompt, whose `latent` node a test can replace or feed. */
export function textToImage({ seed = 1, steps = 2, text = "a lake", negative = "", ...nodes } = {}) {
  const settings = { seed, steps, cfg: 7, sampler_name: "euler", scheduler: "normal", denoise: 1 };
  return {
    model: node("CheckpointLoaderSimple", { ckpt_name: "any.safetensors" }),
    latent: node("EmptyLatentImage", { width: 64, height: 48, batch_size: 1 }),
    positive: node("CLIPTextEncode", { text, clip: ["model", 1] }),
    negative: node("CLIPTextEncode", { text: negative, clip: ["model", 1] }),
    sampler: node("KSampler", {
      ...settings,
      model: ["model", 0],
      positive: ["positive", 0],
      negative: ["negative", 0],
      latent_image: ["latent", 0],
    }),
    decode: node("VAEDecode", { samples: ["sampler", 0], vae: ["model", 2] }),
    save: save("decode"),
    ...nodes,
  };
}

/** The bundled catalog, as a server that has these checkpoints would give it. */
export function catalogWith(checkpoints) {
  const { classes, ...rest } = bundledCatalog();
  const loader = classes.CheckpointLoaderSimple;
  const inputs = [{ ...loader.inputs[0], options: checkpoints }];
  return { ...rest, listsFiles: true, classes: { ...classes, CheckpointLoaderSimple: { ...loader, inputs } } };
}

export const pixels = (image) => sharp(image).raw().toBuffer();

/** A sandbox and a client of it, which close with the test. */
export async function harness(options = {}) {
  const sandbox = await startSandbox({ stepMs: 0, ...options });
  const backend = createComfyBackend({ url: sandbox.url, retryMs: 10 });
  onTestFinished(() => Promise.all([backend.close(), sandbox.close()]));
  const submit = (prompt, workflow) => backend.submit({ id: randomUUID(), prompt, workflow });
  async function run(prompt, workflow) {
    const events = [];
    const result = await backend.follow(await submit(prompt, workflow), { onEvent: (event) => events.push(event) });
    const stored = result.outputs?.filter((output) => output.file) ?? [];
    const files = await Promise.all(stored.map(async ({ file }) => buffer(await backend.download(file))));
    return { ...result, events, files };
  }
  const upload = (bytes, name = "in.png") =>
    backend.sendInput({ name, size: Buffer.byteLength(bytes), open: async () => Readable.from([Buffer.from(bytes)]) });
  return { sandbox, backend, submit, run, upload };
}
