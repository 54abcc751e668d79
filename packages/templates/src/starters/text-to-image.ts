import type { Starter } from "./starter.ts";
import { SEED_HELP } from "./starter.ts";

/** The classic graph, on core nodes only. */
export const textToImage: Starter = {
  id: "text-to-image",
  title: "Text to image",
  description: "A picture from a prompt, on any single checkpoint such as Stable Diffusion 1.5 or SDXL.",
  nodes: {
    1: ["CheckpointLoaderSimple", "Load checkpoint", { ckpt_name: "v1-5-pruned-emaonly-fp16.safetensors" }],
    2: ["CLIPTextEncode", "Prompt", { text: "a quiet valley at sunrise, layered hills, gouache", clip: ["1", 1] }],
    3: ["CLIPTextEncode", "Negative prompt", { text: "out of focus, signature", clip: ["1", 1] }],
    4: ["EmptyLatentImage", "Canvas", { width: 512, height: 512, batch_size: 1 }],
    5: [
      "KSampler",
      "KSampler",
      {
        seed: 0,
        steps: 20,
        cfg: 7,
        sampler_name: "euler",
        scheduler: "normal",
        denoise: 1,
        model: ["1", 0],
        positive: ["2", 0],
        negative: ["3", 0],
        latent_image: ["4", 0],
      },
    ],
    6: ["VAEDecode", "Decode", { samples: ["5", 0], vae: ["1", 2] }],
    7: ["SaveImage", "Save", { filename_prefix: "text-to-image", images: ["6", 0] }],
  },
  params: {
    prompt: { at: "2.text", help: "What to draw, and in which style." },
    negative: { at: "3.text", help: "What to keep out of the picture." },
    seed: { at: "5.seed", help: SEED_HELP },
    width: { at: "4.width" },
    height: { at: "4.height" },
    steps: { at: "5.steps", help: "More steps take longer and add detail." },
    model: { at: "1.ckpt_name", help: "A checkpoint on the backend." },
  },
  policy: {},
  presets: [],
};
