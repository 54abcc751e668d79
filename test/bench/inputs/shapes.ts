import { Canvas, range } from "./canvas.ts";

const IMAGE = [{ name: "image", type: "IMAGE" }];
const blank = (canvas) => canvas.add("EmptyImage", ["IMAGE"], { values: [64, 64, 1, 0] });
const invert = (canvas, image, more = {}) => canvas.add("ImageInvert", ["IMAGE"], { wires: { image }, ...more });
const save = (canvas, images, name = "out") => canvas.add("SaveImage", [], { values: [name], wires: { images } });
const reroute = (canvas, from) => canvas.add("Reroute", [from[2]], { wires: { "": from } });

/** A picture, passed through `step` again and again, and saved. */
function chain(steps, step, subgraphs = () => []) {
  const canvas = new Canvas();
  save(
    canvas,
    range(steps).reduce((image, at) => step(canvas, image, at), blank(canvas)),
  );
  return canvas.workflow(subgraphs(canvas.ids));
}

function samplers(count) {
  const canvas = new Canvas();
  const model = canvas.add("CheckpointLoaderSimple", ["MODEL", "CLIP", "VAE"], { values: ["model.safetensors"] });
  const [clip, vae] = [
    [model[0], 1, "CLIP"],
    [model[0], 2, "VAE"],
  ];
  const encode = (text) => canvas.add("CLIPTextEncode", ["CONDITIONING"], { values: [text], wires: { clip } });
  const negative = encode("blurry, watermark");
  for (const at of range(Math.floor(count / 8))) {
    const latent_image = canvas.add("EmptyLatentImage", ["LATENT"], { values: [512, 512, 1] });
    const wires = {
      model: reroute(canvas, model),
      positive: encode(`a lighthouse, study ${at}`),
      negative,
      latent_image,
    };
    const samples = canvas.add("KSampler", ["LATENT"], { values: [at, "fixed", 20, 7, "euler", "normal", 1], wires });
    const image = canvas.add("VAEDecode", ["IMAGE"], { wires: { samples, vae } });
    save(canvas, invert(canvas, invert(canvas, image, { mode: 4 })), `study_${at}`);
  }
  return canvas.workflow();
}

function inverter(id, ids, steps, inner = undefined) {
  const canvas = new Canvas(ids);
  const start = inner ? canvas.add(inner, ["IMAGE"], { wires: { image: [-10, 0, "IMAGE"] } }) : [-10, 0, "IMAGE"];
  return canvas.definition(
    id,
    IMAGE,
    range(steps).reduce((image) => invert(canvas, image), start),
  );
}

function scaler(id, ids, widgets) {
  const canvas = new Canvas(ids);
  const step = (image, at) =>
    canvas.add("ImageScaleBy", ["IMAGE"], { values: ["area", 1], wires: { image, scale_by: [-10, at + 1, "FLOAT"] } });
  const inputs = range(widgets).map((at) => ({ name: `scale_${at}`, type: "FLOAT" }));
  return canvas.definition(id, [...IMAGE, ...inputs], range(widgets).reduce(step, [-10, 0, "IMAGE"]));
}

const use =
  (id, values = []) =>
  (canvas, image) =>
    canvas.add(id, ["IMAGE"], { wires: { image }, values });

function grouped(count) {
  const workflow = chain(count - 2, (canvas, image) => invert(canvas, image));
  workflow.groups.push(
    ...workflow.nodes.map(({ id, pos }) => ({ id, title: `Group ${id}`, bounding: [...pos, 300, 300] })),
  );
  return workflow;
}

function prompt(count) {
  const nodes = range(count - 2).map((at) => [
    at + 2,
    { class_type: "ImageInvert", inputs: { image: [String(at + 1), 0] } },
  ]);
  return {
    1: { class_type: "EmptyImage", inputs: { width: 64, height: 64, batch_size: 1, color: 0 } },
    ...Object.fromEntries(nodes),
    [count]: { class_type: "SaveImage", inputs: { filename_prefix: "out", images: [String(count - 1), 0] } },
  };
}

/** Valid workflows of about so many nodes, counting those inside each instance. */
export const SHAPES = {
  "samplers, with a reroute and a bypass each": samplers,
  "a chain of nodes": (count) => chain(count - 2, (canvas, image) => invert(canvas, image)),
  "a chain of reroutes": (count) => chain(count - 2, reroute),
  "a chain of bypassed nodes": (count) => chain(count - 2, (canvas, image) => invert(canvas, image, { mode: 4 })),
  "one picture, saved many times": (count) =>
    chain(count - 2, (canvas, image, at) => save(canvas, image, `copy_${at}`) && image),
  "Set and Get pairs": (count) =>
    chain(count / 2 - 1, (canvas, image, at) => {
      canvas.add("SetNode", ["IMAGE"], { values: [`step ${at}`], wires: { IMAGE: image } });
      return canvas.add("GetNode", ["IMAGE"], { values: [`step ${at}`] });
    }),
  "many instances of one subgraph": (count) => chain(count / 10, use("inner"), (ids) => [inverter("inner", ids, 9)]),
  "many subgraphs": (count) =>
    chain(
      count / 10,
      (canvas, image, at) => use(`inner ${at}`)(canvas, image),
      (ids) => range(count / 10).map((at) => inverter(`inner ${at}`, ids, 9)),
    ),
  "subgraphs nested ten deep": (count) =>
    chain(1, use("level 0"), (ids) =>
      range(10).map((at) => inverter(`level ${at}`, ids, count / 10 - 1, at < 9 ? `level ${at + 1}` : undefined)),
    ),
  "one subgraph with a promoted widget a node": (count) =>
    chain(
      1,
      use(
        "inner",
        range(count - 3).map(() => 1),
      ),
      (ids) => [scaler("inner", ids, count - 3)],
    ),
  "a group around each node": grouped,
  "the API format": prompt,
};
