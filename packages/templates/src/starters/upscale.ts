import type { Starter } from "./starter.ts";

/** An upscaling model, on core nodes only. */
export const upscale: Starter = {
  id: "upscale",
  title: "Upscale",
  description: "Enlarges a picture with a model such as Real-ESRGAN, which decides the factor. Transparency is kept.",
  nodes: {
    1: ["LoadImage", "Load image", { image: "example.png" }],
    2: ["UpscaleModelLoader", "Load model", { model_name: "RealESRGAN_x4plus.safetensors" }],
    3: ["ImageUpscaleWithModel", "Upscale", { upscale_model: ["2", 0], image: ["1", 0] }],
    4: ["JoinImageWithAlpha", "Keep transparency", { image: ["3", 0], alpha: ["1", 1] }],
    5: ["SaveImage", "Save", { filename_prefix: "upscale", images: ["4", 0] }],
  },
  params: {
    image: { at: "1.image" },
    model: { at: "2.model_name", help: "A model in the backend's upscale_models folder." },
  },
  presets: [],
};
