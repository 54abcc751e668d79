/** By the name of the input, which means the same on every class of ComfyUI's own that has it. */
const BY_INPUT: [RegExp, string][] = [
  [/^ckpt_name$/, "checkpoints"],
  [/^unet_name$/, "diffusion_models"],
  [/^(clip_name\d?|text_encoder)$/, "text_encoders"],
  [/^vae_name$/, "vae"],
  [/^(lora_name|existing_lora|default_lora_name|lora_\d+)$/, "loras"],
  [/^control_net_name$/, "controlnet"],
  [/^style_model_name$/, "style_models"],
  [/^gligen_name$/, "gligen"],
  [/^hypernetwork_name$/, "hypernetworks"],
  [/^photomaker_model_name$/, "photomaker"],
  [/^audio_encoder_name$/, "audio_encoders"],
  [/^bg_removal_name$/, "background_removal"],
];

/** Classes whose one model input has a name that does not tell. */
const BY_CLASS = new Map([
  ["CLIPVisionLoader", "clip_vision"],
  ["DiffusersLoader", "diffusers"],
  ["FrameInterpolationModelLoader", "frame_interpolation"],
  ["LatentUpscaleModelLoader", "latent_upscale_models"],
  ["LoadDA3Model", "geometry_estimation"],
  ["LoadMediaPipeFaceLandmarker", "detection"],
  ["LoadMoGeModel", "geometry_estimation"],
  ["ModelPatchLoader", "model_patches"],
  ["OpticalFlowLoader", "optical_flow"],
  ["UpscaleModelLoader", "upscale_models"],
  ["ComfyUIDeployExternalCheckpoint", "checkpoints"],
  ["DiffusionModelLoaderKJ", "diffusion_models"],
]);

/** Packs whose input names mean what ComfyUI's do. In others, a `ckpt_name` may be in a folder of the pack's own. */
const CONVENTIONAL = new Set(["comfyui-gguf", "comfyui-kjnodes", "rgthree-comfy", "comfyui-deploy"]);

/** The folder in `models` from which an input loads, if that is known. `pack` is a `packKey`, or absent for ComfyUI. */
export function modelFolder(place: { class: string; input?: string; pack?: string }): string | undefined {
  const isConventional = place.pack === undefined || CONVENTIONAL.has(place.pack);
  const byInput = isConventional ? BY_INPUT.find(([name]) => name.test(place.input ?? ""))?.[1] : undefined;
  return BY_CLASS.get(place.class) ?? byInput;
}

/** A folder under its present name. ComfyUI still reads the old ones. */
export function currentFolder(folder: string): string {
  return folder === "unet" ? "diffusion_models" : folder === "clip" ? "text_encoders" : folder;
}

/** A path with forward slashes, so that Windows' spelling and the others' compare equal. */
export function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

/** The last part of a path, with either separator. */
export function baseName(path: string): string {
  return path.slice(withSlashes(path).lastIndexOf("/") + 1);
}
