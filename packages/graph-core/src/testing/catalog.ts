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
  "Anything Everywhere?": define({}, [], {
    optional: {
      anything: ["*"],
      title_regex: ["STRING", {}],
      input_regex: ["STRING", {}],
      group_regex: ["STRING", {}],
    },
  }),
  "Seed Everywhere": define({ seed: ["INT", {}] }, ["INT"]),
  "Power Primitive (rgthree)": define({}, ["*"]),
  "Power Puter (rgthree)": define({}, ["*"], { python_module: "custom_nodes.rgthree-comfy" }),
  "Image Comparer (rgthree)": define({}, [], { output_node: true }),
  "Display Any (rgthree)": define({}, [], { output_node: true }),
  "Power Prompt (rgthree)": define({ prompt: ["STRING", {}] }, [], {
    optional: { insert_lora: [["CHOOSE", "DISABLE LORAS"]], insert_embedding: [["CHOOSE", "ink"]] },
  }),
  VHS_LoadImages: define({ directory: ["STRING", {}], image_load_cap: ["INT", {}], select_every_nth: ["INT", {}] }),
  ImageBatchMulti: define({ inputcount: ["INT", {}] }, ["IMAGE"]),
  Canvas: define({ side: ["INT", { min: 16, max: 64, step: 16 }], blur: ["FLOAT", { min: 0, max: 1, step: 0.1 }] }, [
    "IMAGE",
  ]),
  CustomCombo: define({ choice: ["COMBO", { options: [] }] }, ["STRING"]),
};

/** `objectInfo`, read. */
export const catalog = readCatalog(objectInfo);

/** The same, from a backend that lacks a class. */
export function catalogWithout(className) {
  return readCatalog(Object.fromEntries(Object.entries(objectInfo).filter(([name]) => name !== className)));
}
