const node = (type, inputs) => ({ class_type: type, inputs, _meta: { title: type } });

/** A small text-to-image prompt. */
export function textPrompt({
  text = "a paper boat",
  seed = 5,
  steps = 3,
  model = "noise.safetensors",
  prefix = "test",
} = {}) {
  const sampling = { seed, steps, cfg: 7, sampler_name: "euler", scheduler: "normal", denoise: 1 };
  return {
    10: node("CheckpointLoaderSimple", { ckpt_name: model }),
    11: node("CLIPTextEncode", { text: "smudged", clip: ["10", 1] }),
    12: node("CLIPTextEncode", { text, clip: ["10", 1] }),
    13: node("EmptyLatentImage", { width: 64, height: 64, batch_size: 1 }),
    14: node("KSampler", {
      ...sampling,
      model: ["10", 0],
      positive: ["12", 0],
      negative: ["11", 0],
      latent_image: ["13", 0],
    }),
    15: node("VAEDecode", { samples: ["14", 0], vae: ["10", 2] }),
    16: node("SaveImage", { filename_prefix: prefix, images: ["15", 0] }),
  };
}

/** A prompt that needs no model: load, scale, invert and save. */
export function modelFreePrompt({ image = "input.png", size = 64, prefix = "test" } = {}) {
  return {
    1: node("LoadImage", { image }),
    2: node("ImageScale", { upscale_method: "bilinear", width: size, height: size, crop: "disabled", image: ["1", 0] }),
    3: node("ImageInvert", { image: ["2", 0] }),
    4: node("SaveImage", { filename_prefix: prefix, images: ["3", 0] }),
  };
}
