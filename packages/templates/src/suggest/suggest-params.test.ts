import { describe, expect, it } from "vitest";
import { basic, draft, node, places, sampler } from "../testing/workflows.ts";

const suggested = (prompt) => places(draft(prompt).suggestions);

describe("suggested parameters", () => {
  it("finds each role by its wires, whatever the order of nodes", () => {
    expect(Object.entries(suggested(basic()))).toEqual([
      ["prompt", "3.text"],
      ["negative", "2.text"],
      ["seed", "5.seed"],
      ["width", "4.width"],
      ["height", "4.height"],
      ["steps", "5.steps"],
      ["cfg", "5.cfg"],
      ["model", "1.ckpt_name"],
    ]);
  });

  it("takes types and limits from the catalog, and defaults from the workflow", () => {
    const byName = Object.fromEntries(draft(basic()).suggestions.map((param) => [param.name, param]));
    expect(byName.prompt).toMatchObject({ type: "text", default: "a fox", multiline: true });
    expect(byName.seed).toMatchObject({ type: "seed", default: 7, min: 0, max: 2n ** 64n - 1n });
    expect(byName.cfg).toMatchObject({ type: "float", default: 6.5, max: 100 });
    expect(byName.model).toMatchObject({ type: "model", default: "base.safetensors" });
  });

  it("is not misled by titles", () => {
    const prompt = basic();
    prompt[2]._meta.title = "Positive";
    prompt[3]._meta.title = "Negative";
    expect(suggested(prompt)).toMatchObject({ prompt: "3.text", negative: "2.text" });
  });

  it("keeps the sides apart through a node that carries both", () => {
    const control = { positive: ["3", 0], negative: ["2", 0], control_net: ["9", 0], image: ["10", 0], strength: 1 };
    const prompt = basic({
      8: node("ControlNetApplyAdvanced", { ...control, start_percent: 0, end_percent: 1 }),
      9: node("ControlNetLoader", { control_net_name: "edges.safetensors" }),
      10: node("LoadImage", { image: "pose.png" }),
      5: sampler({ positive: ["8", 0], negative: ["8", 1] }),
    });
    expect(suggested(prompt)).toMatchObject({
      prompt: "3.text",
      negative: "2.text",
      image: "10.image",
      model: "1.ckpt_name",
    });
    expect(draft(prompt).suggestions.find(({ name }) => name === "image")).not.toHaveProperty("default");
  });

  it("takes the side from the output where a guider's socket names none", () => {
    const prompt = basic({
      8: node("InstructPixToPixConditioning", { positive: ["3", 0], negative: ["2", 0] }),
      9: node("DualCFGGuider", { model: ["1", 0], cond1: ["8", 0], cond2: ["8", 1], negative: ["3", 0] }),
      5: node("SamplerCustomAdvanced", { guider: ["9", 0], latent_image: ["4", 0] }),
    });
    expect(suggested(prompt)).toMatchObject({ prompt: "3.text", negative: "2.text" });
  });

  it("puts the sampler's text and model before a detector's", () => {
    const prompt = basic({
      8: node("CLIPTextEncode", { text: "tail", clip: ["1", 1] }),
      0: node("CheckpointLoaderSimple", { ckpt_name: "detector.safetensors" }),
      9: node("SAM3_Detect", { model: ["0", 0], conditioning: ["8", 0] }),
      10: node("SetLatentNoiseMask", { samples: ["4", 0], mask: ["9", 0] }),
      5: sampler({ latent_image: ["10", 0] }),
    });
    expect(suggested(prompt)).toMatchObject({ prompt: "3.text", prompt_2: "8.text", model: "1.ckpt_name" });
  });

  it("names the first pass's model first, and says which node each is for", () => {
    const { suggestions } = draft(
      basic({
        0: node("CheckpointLoaderSimple", { ckpt_name: "refiner.safetensors" }, "Refiner"),
        8: sampler({ model: ["0", 0], latent_image: ["5", 0] }),
        6: node("VAEDecode", { samples: ["8", 0], vae: ["0", 2] }),
      }),
    );
    expect(suggestions.slice(-2)).toMatchObject([
      { name: "model", default: "base.safetensors" },
      { name: "model_2", help: "For Refiner (#0)." },
    ]);
  });

  it("offers the settings of a node that works out the size", () => {
    const found = suggested(
      basic({
        8: node("ResolutionSelector", { aspect_ratio: "1:1 (Square)", megapixels: 1 }),
        4: node("EmptyLatentImage", { width: ["8", 0], height: ["8", 1] }),
      }),
    );
    expect(found).toMatchObject({ aspect_ratio: "8.aspect_ratio", megapixels: "8.megapixels" });
  });

  it("offers no negative when it is the prompt, zeroed", () => {
    const found = suggested(basic({ 2: node("ConditioningZeroOut", { conditioning: ["3", 0] }) }));
    expect(found.prompt).toBe("3.text");
    expect(found).not.toHaveProperty("negative");
  });

  it("follows a wire to the constant that feeds it, and keeps the consumer's range", () => {
    const { suggestions } = draft(basic({ 8: node("PrimitiveInt", { value: 30 }), 5: sampler({ steps: ["8", 0] }) }));
    expect(suggestions.find(({ name }) => name === "steps")).toMatchObject({
      targets: [{ node: "8", input: "value" }],
      default: 30,
      min: 1,
      max: 10000,
    });
  });

  it("offers one size where one value feeds the width and the height", () => {
    const found = suggested(
      basic({
        8: node("PrimitiveInt", { value: 512 }),
        4: node("EmptyLatentImage", { width: ["8", 0], height: ["8", 0] }),
      }),
    );
    expect([found.size, found.width, found.height]).toEqual(["8.value", undefined, undefined]);
  });

  it("finds the artist's text behind a fixed prefix", () => {
    const prompt = basic({
      8: node("PrimitiveStringMultiline", { value: "a fox" }),
      9: node("StringConcatenate", { string_a: "oil painting of", string_b: ["8", 0], delimiter: " " }),
      3: node("CLIPTextEncode", { text: ["9", 0], clip: ["1", 1] }),
    });
    expect(suggested(prompt).prompt).toBe("8.value");
  });

  it("joins what two passes share, and numbers what they do not", () => {
    const prompt = basic({
      8: sampler({ steps: 8, latent_image: ["5", 0] }),
      6: node("VAEDecode", { samples: ["8", 0], vae: ["1", 2] }),
    });
    expect(suggested(prompt)).toMatchObject({ seed: "5.seed 8.seed", steps: "5.steps", steps_2: "8.steps" });
  });

  it("ignores nodes that reach no output", () => {
    expect(suggested(basic({ 8: node("LoadImage", { image: "stray.png" }) }))).not.toHaveProperty("image");
  });

  it("names savers first, and previews as optional", () => {
    expect(draft(basic({ 0: node("PreviewImage", { images: ["6", 0] }) })).template.outputs).toEqual([
      { name: "image", node: "7" },
      { name: "preview", node: "0", optional: true },
    ]);
  });
});
