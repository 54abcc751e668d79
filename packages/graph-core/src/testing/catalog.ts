import { readCatalog } from "../catalog/read-catalog.ts";

const define = (required, output = [], more = {}) => ({
  input: { required, optional: more.optional },
  output,
  ...more,
});

/** A small `/object_info` with one class for each mechanism. */
export const objectInfo = {
  Loader: define({ ckpt_name: [["base.safetensors", "styles\\ink_v2.safetensors"]] }, ["MODEL", "CLIP"]),
  Lora: define({ model: ["MODEL"], clip: ["CLIP"], lora_name: [[]], strength: ["FLOAT", { default: 1 }] }, [
    "MODEL",
    "CLIP",
  ]),
  Text: define({ text: ["STRING", { multiline: true, dynamicPrompts: true, tooltip: "What to draw." }] }, [
    "CONDITIONING",
  ]),
  Sampler: define(
    {
      seed: ["INT", { min: 0, max: 2n ** 64n - 1n }],
      steps: ["INT", { default: 20, min: 1, max: 100 }],
      method: ["COMBO", { options: ["euler", "heun"] }],
    },
    ["IMAGE"],
    { optional: { model: ["MODEL"], positive: ["CONDITIONING"], tiled: ["BOOLEAN", { default: false }] } },
  ),
  Noise: define({ noise_seed: ["INT", { min: 0, max: 255 }] }, ["IMAGE"]),
  Blank: define({ width: ["INT", { default: 64 }] }, ["IMAGE"]),
  Invert: define({ image: ["IMAGE"] }, ["IMAGE"]),
  LoadImage: define({ image: [["cat.png"], { image_upload: true }] }, ["IMAGE"]),
  SaveImage: define({ images: ["IMAGE"], filename_prefix: ["STRING", { default: "out" }] }, [], { output_node: true }),
  PrimitiveInt: define({ value: ["INT", {}] }, ["INT"]),
  Show: define({ source: ["*"] }, [], { output_node: true }),
  Palette: define({ colors: ["COLORS", {}] }, [], { output_node: true }),
  Resize: define(
    {
      mode: [
        "COMFY_DYNAMICCOMBO_V3",
        {
          options: [
            { key: "scale", inputs: { required: { factor: ["FLOAT", { default: 1 }] } } },
            { key: "size", inputs: { required: { width: ["INT", {}], height: ["INT", {}] } } },
          ],
        },
      ],
      sharp: ["BOOLEAN", {}],
    },
    ["IMAGE"],
  ),
  Batch: define(
    {
      images: [
        "COMFY_AUTOGROW_V3",
        { template: { input: { required: { image: ["IMAGE", {}] } }, prefix: "image", min: 1, max: 3 } },
      ],
    },
    ["IMAGE"],
  ),
  Glow: define({ seed: ["INT", {}], radius: ["INT", { default: 4 }] }, ["IMAGE"], {
    python_module: "custom_nodes.glow",
  }),
  "Anything Everywhere": define({}, [], { optional: { anything: ["*"] } }),
  "Power Lora Loader (rgthree)": define({}, ["MODEL"], { optional: { model: ["MODEL"] } }),
  "Seed (rgthree)": define({ seed: ["INT", { min: -(2 ** 50), max: 2 ** 50 }] }, ["INT"]),
  VHS_VideoCombine: define({ format: [["gif", "mp4"], { formats: { mp4: [["crf", "INT", { default: 19 }]] } }] }),
  CustomCombo: define({ choice: ["COMBO", { options: [] }] }, ["STRING"]),
};

/** `objectInfo`, read. */
export const catalog = readCatalog(objectInfo);

/** The same, from a backend that lacks a class. */
export function catalogWithout(className) {
  return readCatalog(Object.fromEntries(Object.entries(objectInfo).filter(([name]) => name !== className)));
}
