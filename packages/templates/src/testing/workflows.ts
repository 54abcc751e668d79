import { bundledCatalog } from "@gesso/graph-core/bundled";
import { draftTemplate } from "../draft-template.ts";
import { loadSource } from "../load-source.ts";

export const catalog = bundledCatalog();

export const node = (type, inputs, title = type) => ({ class_type: type, inputs, _meta: { title } });

export const sampler = (inputs = {}) =>
  node("KSampler", {
    ...{ seed: 7, steps: 20, cfg: 6.5, sampler_name: "euler", scheduler: "normal", denoise: 1 },
    ...{ model: ["1", 0], positive: ["3", 0], negative: ["2", 0], latent_image: ["4", 0] },
    ...inputs,
  });

/** Text to image, with the negative text first and no titles to go by. Nodes can be replaced or added. */
export const basic = (nodes = {}) => ({
  1: node("CheckpointLoaderSimple", { ckpt_name: "base.safetensors" }),
  2: node("CLIPTextEncode", { text: "smudged", clip: ["1", 1] }),
  3: node("CLIPTextEncode", { text: "a fox", clip: ["1", 1] }),
  4: node("EmptyLatentImage", { width: 640, height: 512, batch_size: 1 }),
  5: sampler(),
  6: node("VAEDecode", { samples: ["5", 0], vae: ["1", 2] }),
  7: node("SaveImage", { filename_prefix: "fox", images: ["6", 0] }),
  ...nodes,
});

export const draft = (document, options = {}) =>
  draftTemplate(loadSource(document, catalog), { id: "fox", catalog, ...options });

/** A committed template to push a new file onto. */
export function parentOf(prompt, mappings) {
  const { compiled } = loadSource(prompt, catalog);
  return { template: draft(prompt, { mappings }).template, frozen: compiled };
}

export const places = (params) =>
  Object.fromEntries(
    params.map(({ name, targets }) => [name, targets.map(({ node, input }) => `${node}.${input}`).join(" ")]),
  );
