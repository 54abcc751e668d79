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

/** The least that makes a file: a square of one colour, saved. */
export function swatchPrompt({ color = 0, size = 8 } = {}) {
  return {
    1: node("EmptyImage", { width: size, height: size, batch_size: 1, color }),
    2: node("SaveImage", { filename_prefix: "swatch", images: ["1", 0] }),
  };
}

/** A prompt that saves a mesh, a sound and a text. */
export function everyMediumPrompt() {
  return {
    1: node("ImageOnlyCheckpointLoader", { ckpt_name: "shape.safetensors" }),
    2: node("EmptyLatentHunyuan3Dv2", { resolution: 512, batch_size: 1 }),
    3: node("VAEDecodeHunyuan3D", { samples: ["2", 0], vae: ["1", 2], num_chunks: 8000, octree_resolution: 64 }),
    4: node("VoxelToMesh", { voxel: ["3", 0], algorithm: "basic", threshold: 0.6 }),
    5: node("SaveGLB", { mesh: ["4", 0], filename_prefix: "mesh" }),
    6: node("EmptyAudio", { duration: 1, sample_rate: 8000, channels: 1 }),
    7: node("SaveAudio", { audio: ["6", 0], filename_prefix: "sound" }),
    8: node("PrimitiveString", { value: "A caption that stays <b>plain</b>" }),
    9: node("SaveText", { text: ["8", 0], filename_prefix: "caption", format: "txt" }),
  };
}
