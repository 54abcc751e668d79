import { exportWorkflow, loadWorkflow, parseJson } from "@gesso/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { diffTemplates } from "../diff/diff-templates.ts";
import { formatTemplate } from "../template.ts";
import { editorFile, editorNode, subgraph } from "../testing/editor-file.ts";
import { pushed, renumber, stateOf } from "../testing/states.ts";
import { basic, catalog, draft, node, parentOf, places, sampler } from "../testing/workflows.ts";

const graphOf = (document) => loadWorkflow(document, catalog).graph;
const swapTexts = (id) => ({ 2: "3", 3: "2", 7: "70" })[id] ?? id;

describe("mappings follow their nodes", () => {
  const parent = parentOf(basic(), ["prompt=3.text", "negative=2.text"]);

  it("from an API file to a renumbered editor file", () => {
    const { template, lost } = draft(exportWorkflow(graphOf(renumber(basic(), swapTexts)), catalog), { parent });
    expect([lost, places(template.params)]).toEqual([[], { prompt: "2.text", negative: "3.text" }]);
    expect(template.outputs).toEqual([{ name: "image", node: "70" }]);
  });

  it("into a subgraph, and out again", () => {
    const [picture, saver] = [
      editorNode(1, "EmptyImage", [96, 64, 1, 0]),
      (from) => editorNode(2, "SaveImage", ["a"], { images: [from] }),
    ];
    const flat = editorFile([picture, saver(1)]);
    const nested = editorFile([editorNode(9, "inner"), saver(9)], {}, [
      subgraph("inner", [], [{ ...picture, id: 5 }], 5),
    ]);
    const inside = draft(nested, { parent: parentOf(flat, ["width=1.width"]) });
    const outside = draft(flat, { parent: parentOf(nested, ["width=9:5.width"]) });
    expect([inside, outside].map(({ template }) => places(template.params))).toEqual([
      { width: "9:5.width" },
      { width: "1.width" },
    ]);
  });

  it("in a template file whose graph was swapped, unless its targets were edited too", () => {
    const file = { ...parseJson(formatTemplate(parent.template)), graph: graphOf(renumber(basic(), swapTexts)) };
    const { template } = draft(file, { parent });
    expect([places(template.params), template.outputs[0].node]).toEqual([
      { prompt: "2.text", negative: "3.text" },
      "70",
    ]);
    file.params[0].targets = [{ node: "7", input: "filename_prefix" }];
    expect(places(draft(file, { parent }).template.params).prompt).toBe("7.filename_prefix");
  });

  it("and a push that changes nothing keeps the order of outputs", () => {
    const prompt = basic({ 8: node("PreviewImage", { images: ["6", 0] }) });
    const { template, frozen } = parentOf(prompt, []);
    const outputs = template.outputs.toReversed();
    expect(draft(prompt, { parent: { frozen, template: { ...template, outputs } } }).template.outputs).toEqual(outputs);
  });

  it("through any shuffle of ids with an edit, or are lost: they never land on another node", () => {
    const twoPasses = basic({
      8: sampler({ latent_image: ["5", 0], positive: ["9", 0], denoise: 0.5 }),
      9: node("CLIPTextEncode", { text: "a fox", clip: ["1", 1] }),
      10: node("VAEDecode", { samples: ["8", 0], vae: ["1", 2] }),
      11: node("SaveImage", { filename_prefix: "fox", images: ["10", 0] }),
    });
    const mappings = ["a=2.text", "b=3.text", "c=9.text", "d=5.steps", "e=8.steps", "f=4.width"];
    const onto = parentOf(twoPasses, mappings);
    const ids = Array.from({ length: 14 }, (_, at) => String(at + 1));
    const edits = [
      ["2", "text", "blurred"],
      ["3", "text", "an owl"],
      ["5", "cfg", 3],
      ["8", "steps", 9],
      ["11", "filename_prefix", "big"],
    ];
    let [carried, all] = [0, 0];
    const property = fc.property(
      fc.shuffledSubarray(ids, { minLength: 14 }),
      fc.subarray(edits, { maxLength: 2 }),
      fc.boolean(),
      (order, made, asEditor) => {
        const edited = structuredClone(twoPasses);
        for (const [id, input, value] of made) edited[id].inputs[input] = value;
        const rename = (id) => order[Number(id) - 1];
        const prompt = renumber(edited, rename);
        const { template, lost, lostOutputs } = draft(asEditor ? exportWorkflow(graphOf(prompt), catalog) : prompt, {
          parent: onto,
        });
        for (const { name, targets } of onto.template.params) {
          const now = template.params.find((param) => param.name === name);
          if (now) expect(now.targets).toEqual(targets.map((target) => ({ ...target, node: rename(target.node) })));
          else expect(lost.map((each) => each.name)).toContain(name);
        }
        for (const { name, node: was } of onto.template.outputs) {
          const isLost = lostOutputs.some((each) => each.name === name);
          expect(template.outputs.find((output) => output.name === name)?.node).toBe(isLost ? undefined : rename(was));
        }
        carried += template.params.length;
        all += mappings.length;
      },
    );
    fc.assert(property, { seed: 5, numRuns: 150 });
    expect(carried / all).toBeGreaterThan(0.95);
  });
});

describe("twins that were renumbered", () => {
  const twins = (first) => ({
    [first]: node("EmptyImage", { width: 64, height: 64, batch_size: 1, color: 0 }),
    [first + 1]: node("EmptyImage", { width: 64, height: 64, batch_size: 1, color: 0 }),
    [first + 2]: node("SaveImage", { filename_prefix: "a", images: [`${first}`, 0] }),
    [first + 3]: node("SaveImage", { filename_prefix: "a", images: [`${first + 1}`, 0] }),
  });
  const parent = parentOf(twins(1), ["color=1.color"]);

  it("are a guess, which is named and not taken", () => {
    const { template, lost, lostOutputs } = draft(twins(11), { parent });
    expect(lost).toEqual([{ name: "color", reason: expect.stringMatching(/\(#1\) may have become .* only a guess/) }]);
    expect(lostOutputs.map(({ name }) => name)).toEqual(["image", "image_2"]);
    expect([template.params, template.outputs.map(({ name }) => name)]).toEqual([[], ["image_3", "image_4"]]);
  });

  it("are no guess while they keep their ids, also if one is edited", () => {
    const edited = twins(1);
    edited[1].inputs.color = 9;
    for (const prompt of [twins(1), edited]) {
      const { template, lost, lostOutputs } = draft(prompt, { parent });
      expect([lost, lostOutputs, places(template.params)]).toEqual([[], [], { color: "1.color" }]);
    }
  });

  it("take the places that the caller gives", () => {
    const placed = draft(twins(11), { parent, mappings: ["color=12.color"], outputs: ["image=14", "image_2=13"] });
    expect([placed.lost, placed.lostOutputs, placed.template.outputs]).toEqual([
      [],
      [],
      [
        { name: "image", node: "14" },
        { name: "image_2", node: "13" },
      ],
    ]);
    expect(() => draft(twins(11), { parent, outputs: ["image=11"] })).toThrow(/#11 is not an output node.*#13, #14/);
  });
});

describe("a parameter whose node stays on the canvas but reaches no output", () => {
  const before = stateOf(basic(), ["prompt=3.text", "width=4.width"]);
  const parent = { template: before.template, frozen: before };
  const replaced = basic({
    8: node("CLIPTextEncode", { text: "an owl", clip: ["1", 1] }),
    9: node("EmptySD3LatentImage", { width: 1024, height: 1024, batch_size: 1 }),
    5: sampler({ positive: ["8", 0], latent_image: ["9", 0] }),
  });

  it("is lost, and names the input that took its place", () => {
    expect(draft(replaced, { parent }).lost).toMatchObject([
      { name: "prompt", reason: expect.stringContaining("(#3) no longer reaches an output"), likely: "8.text" },
      { name: "width", likely: "9.width" },
    ]);
  });

  it("breaks apps if it is kept there, and is not asked about again", () => {
    const kept = pushed(before, replaced, ["prompt=3.text", "width=9.width"]);
    const breaking = diffTemplates(before, kept, catalog).template.filter(({ impact }) => impact === "breaking");
    expect(breaking.filter(({ field }) => field === "targets").map(({ name }) => name)).toEqual(["prompt"]);
    expect(draft(replaced, { parent: { template: kept.template, frozen: kept } }).lost).toEqual([]);
  });
});

it("the name of one saver among several goes only to a new one that reads the same", () => {
  const inverted = { 8: node("ImageInvert", { image: ["6", 0] }) };
  const parent = parentOf(basic({ ...inverted, 9: node("SaveImage", { filename_prefix: "m", images: ["8", 0] }) }), []);
  parent.template.outputs[1].name = "mask";
  const maskAfter = (saver) =>
    draft(basic({ ...inverted, 31: saver }), { parent }).template.outputs.find(({ name }) => name === "mask")?.node;
  const animated = (from) =>
    node("SaveAnimatedPNG", { filename_prefix: "a", fps: 6, compress_level: 4, images: [from, 0] });
  const latent = node("SaveLatent", { filename_prefix: "l", samples: ["5", 0] });
  expect([latent, animated("6"), animated("8")].map(maskAfter)).toEqual([undefined, undefined, "31"]);
});
