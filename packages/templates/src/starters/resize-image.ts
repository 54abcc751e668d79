import type { Starter } from "./starter.ts";

/** Runs on any ComfyUI, even one with no models. */
export const resizeImage: Starter = {
  id: "resize-image",
  title: "Resize image",
  description:
    "Scales a picture and crops it to fit, without its transparency. It needs no model, so it is a quick test of a backend.",
  nodes: {
    1: ["LoadImage", "Load image", { image: "example.png" }],
    2: [
      "ImageScale",
      "Resize",
      { upscale_method: "lanczos", width: 512, height: 512, crop: "center", image: ["1", 0] },
    ],
    3: ["SaveImage", "Save", { filename_prefix: "resize-image", images: ["2", 0] }],
  },
  params: {
    image: { at: "1.image" },
    width: { at: "2.width", help: "0 keeps the proportions." },
    height: { at: "2.height", help: "0 keeps the proportions." },
  },
  presets: [],
};
