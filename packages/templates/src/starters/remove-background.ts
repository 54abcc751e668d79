import type { Starter } from "./starter.ts";

/** ComfyUI's own background removal, for pictures with no flat backdrop. */
export const removeBackground: Starter = {
  id: "remove-background",
  title: "Remove background",
  description: "Cuts the subject out of any picture. A real backend needs a recent ComfyUI and the BiRefNet model.",
  nodes: {
    1: ["LoadImage", "Load image", { image: "example.png" }],
    2: ["LoadBackgroundRemovalModel", "Load model", { bg_removal_name: "birefnet.safetensors" }],
    3: ["RemoveBackground", "Find the subject", { bg_removal_model: ["2", 0], image: ["1", 0] }],
    // To ComfyUI a mask is what is see-through.
    4: ["InvertMask", "Find the background", { mask: ["3", 0] }],
    5: ["JoinImageWithAlpha", "Cut out", { image: ["1", 0], alpha: ["4", 0] }],
    6: ["SaveImage", "Save", { filename_prefix: "remove-background", images: ["5", 0] }],
  },
  params: {
    image: { at: "1.image" },
    model: { at: "2.bg_removal_name", help: "A model in the backend's background_removal folder." },
  },
  output: { gates: [{ type: "transparency", expect: "transparent" }] },
  presets: [],
};
