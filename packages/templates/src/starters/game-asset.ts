import type { Starter } from "./starter.ts";
import { SEED_HELP } from "./starter.ts";

/** Flux from quantised GGUF weights. */
export const gameAsset: Starter = {
  id: "game-asset",
  title: "Game asset",
  description:
    "Characters, props and scenery from Flux. A real backend needs the ComfyUI-GGUF pack and the Flux models.",
  nodes: {
    1: ["UnetLoaderGGUF", "Load Flux", { unet_name: "flux1-dev-Q4_K_S.gguf" }],
    2: [
      "DualCLIPLoaderGGUF",
      "Load text encoders",
      { clip_name1: "clip_l.safetensors", clip_name2: "t5-v1_1-xxl-encoder-Q5_K_M.gguf", type: "flux" },
    ],
    3: ["EmptySD3LatentImage", "Canvas", { width: 768, height: 1024, batch_size: 1 }],
    4: [
      "CLIPTextEncode",
      "Prompt",
      { text: "a mossy stone watchtower, game art, centred on a plain backdrop", clip: ["2", 0] },
    ],
    5: ["CLIPTextEncode", "Negative prompt", { text: "photo, text, frame, cut off", clip: ["2", 0] }],
    6: [
      "KSampler",
      "KSampler",
      {
        seed: 0,
        steps: 20,
        cfg: 2.6,
        sampler_name: "euler",
        scheduler: "simple",
        denoise: 1,
        model: ["1", 0],
        positive: ["4", 0],
        negative: ["5", 0],
        latent_image: ["3", 0],
      },
    ],
    7: ["VAELoader", "Load VAE", { vae_name: "ae.safetensors" }],
    8: ["VAEDecode", "Decode", { samples: ["6", 0], vae: ["7", 0] }],
    9: ["SaveImage", "Save", { filename_prefix: "game-asset", images: ["8", 0] }],
  },
  params: {
    prompt: { at: "4.text", help: "What to draw, and in which style." },
    seed: { at: "6.seed", help: SEED_HELP },
    width: { at: "3.width" },
    height: { at: "3.height" },
    model: { at: "1.unet_name", help: "A Flux model in GGUF format." },
  },
  policy: {},
  presets: [
    {
      name: "pixel-art",
      values: {},
      style: "32-bit pixel art, crisp square pixels, a limited palette, clean outlines",
    },
    {
      name: "concept-art",
      values: {},
      style: "concept art, loose digital brushwork, strong silhouette, dramatic light",
    },
    { name: "hand-painted", values: {}, style: "hand-painted game art, soft edges, warm light, chunky proportions" },
    { name: "isometric", values: {}, style: "isometric view from above, clean game tile, even light" },
    { name: "low-poly", values: {}, style: "low-poly 3D render, flat-shaded facets, soft shadow" },
    { name: "flat-vector", values: {}, style: "flat vector illustration, bold shapes, solid colours, no gradients" },
    { name: "square", values: { width: 1024, height: 1024 } },
    { name: "wide", values: { width: 1344, height: 768 } },
  ],
};
