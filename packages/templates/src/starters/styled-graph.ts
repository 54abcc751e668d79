import type { Starter } from "./starter.ts";
import { SEED_HELP } from "./starter.ts";

/** SDXL on core nodes, with wording of its own beside the caller's prompt, so that a few words are enough. */
export function styledGraph(
  id: string,
  { prompt, help, framing, negative }: Record<"prompt" | "help" | "framing" | "negative", string>,
): Pick<Starter, "nodes" | "params"> {
  const sampling = { seed: 0, steps: 25, cfg: 6, sampler_name: "dpmpp_2m", scheduler: "karras", denoise: 1 };
  return {
    nodes: {
      1: ["CheckpointLoaderSimple", "Load checkpoint", { ckpt_name: "sd_xl_base_1.0.safetensors" }],
      2: ["CLIPTextEncode", "Prompt", { text: prompt, clip: ["1", 1] }],
      3: ["CLIPTextEncode", "Framing", { text: framing, clip: ["1", 1] }],
      4: ["ConditioningConcat", "Add the framing", { conditioning_to: ["2", 0], conditioning_from: ["3", 0] }],
      5: ["CLIPTextEncode", "Negative prompt", { text: negative, clip: ["1", 1] }],
      6: ["EmptyLatentImage", "Canvas", { width: 1024, height: 1024, batch_size: 1 }],
      7: [
        "KSampler",
        "KSampler",
        { ...sampling, model: ["1", 0], positive: ["4", 0], negative: ["5", 0], latent_image: ["6", 0] },
      ],
      8: ["VAEDecode", "Decode", { samples: ["7", 0], vae: ["1", 2] }],
      9: ["SaveImage", "Save", { filename_prefix: id, images: ["8", 0] }],
    },
    params: {
      prompt: { at: "2.text", help },
      seed: { at: "7.seed", help: SEED_HELP },
      model: { at: "1.ckpt_name", help: "A checkpoint on the backend." },
      width: { at: "6.width", help: "The size to generate at: 1024 for SDXL, 512 for Stable Diffusion 1.5." },
      height: { at: "6.height" },
      steps: { at: "7.steps", help: "More steps take longer and add detail." },
    },
  };
}
