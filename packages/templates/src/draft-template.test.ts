import { compile, exportWorkflow, parseJson } from "@gesso/graph-core";
import { describe, expect, it } from "vitest";
import { checkTemplate } from "./check-template.ts";
import { formatTemplate } from "./template.ts";
import { basic, catalog, draft, node, parentOf, places, sampler } from "./testing/workflows.ts";

describe("mappings", () => {
  it("gives a repeated name both targets", () => {
    expect(places(draft(basic(), { mappings: ["size=4.width", "size=4.height"] }).template.params)).toEqual({
      size: "4.width 4.height",
    });
  });

  it("makes a list into a choice", () => {
    const [param] = draft(basic(), { mappings: ["sampler=5.sampler_name"] }).template.params;
    expect(param).toMatchObject({ type: "choice", default: "euler", options: expect.arrayContaining(["heun"]) });
  });

  it.each([
    ["prompt", /not a mapping/],
    ["my prompt=3.text", /cannot name a parameter/],
    ["prompt=99.text", /no node #99/],
    ["prompt=3.txt", /has no input "txt". It has text/],
    ["prompt=3.constructor", /has no input "constructor"/],
    ["prompt=5.positive", /wired to another node/],
  ])("refuses %s", (mapping, message) => {
    expect(() => draft(basic(), { mappings: [mapping] })).toThrow(message);
  });
});

describe("a new file on an old template", () => {
  const parent = parentOf(basic(), ["prompt=3.text", "steps=5.steps"]);

  it("keeps the parameters, with the new file's values as defaults", () => {
    const { template, lost } = draft(basic({ 5: sampler({ steps: 28 }) }), { parent });
    expect(lost).toEqual([]);
    expect(template.params.map((param) => [param.name, param.default])).toEqual([
      ["prompt", "a fox"],
      ["steps", 28],
    ]);
  });

  it("keeps a default that was set apart from the workflow's value", () => {
    const params = parent.template.params.map((param) => (param.name === "steps" ? { ...param, default: 12 } : param));
    const edited = { ...parent, template: { ...parent.template, params } };
    expect(draft(basic({ 5: sampler({ steps: 28 }) }), { parent: edited }).template.params[1].default).toBe(12);
  });

  it("keeps the prompt when a node is put between it and the sampler", () => {
    const prompt = basic({
      8: node("FluxGuidance", { conditioning: ["3", 0], guidance: 3 }),
      5: sampler({ positive: ["8", 0] }),
    });
    expect(draft(prompt, { parent }).lost).toEqual([]);
  });

  it("never lets the prompt land on the negative text that took its id", () => {
    const { template, lost } = draft(basic({ 5: sampler({ positive: ["2", 0], negative: ["3", 0] }) }), { parent });
    expect(lost.map(({ name }) => name)).toEqual(["prompt"]);
    expect(places(template.params)).toEqual({ steps: "5.steps" });
  });

  it("names a parameter whose node is gone, until it is mapped anew", () => {
    const { 3: _, ...rest } = basic({ 5: sampler({ positive: ["30", 0] }) });
    const replaced = { ...rest, 30: node("SomeOtherEncoder", { text: "a fox", clip: ["1", 1] }) };
    expect(draft(replaced, { parent }).lost).toEqual([
      { name: "prompt", reason: expect.stringContaining("(#3) is gone") },
    ]);
    const mended = draft(replaced, { parent, mappings: ["prompt=30.text"] });
    expect(mended.lost).toEqual([]);
    expect(Object.entries(places(mended.template.params))).toEqual([
      ["prompt", "30.text"],
      ["steps", "5.steps"],
    ]);
  });

  it("keeps a sampler's parameters when a copy of it is added as a second pass", () => {
    const prompt = basic({
      8: sampler({ latent_image: ["5", 0] }),
      6: node("VAEDecode", { samples: ["8", 0], vae: ["1", 2] }),
    });
    expect(places(draft(prompt, { parent }).template.params)).toEqual({ prompt: "3.text", steps: "5.steps" });
  });

  it("does not let one parameter undo an edit to one of its targets", () => {
    const twoPasses = (steps) =>
      basic({
        8: sampler({ steps, latent_image: ["5", 0] }),
        6: node("VAEDecode", { samples: ["8", 0], vae: ["1", 2] }),
      });
    const both = parentOf(twoPasses(20), ["steps=5.steps", "steps=8.steps"]);
    expect(draft(twoPasses(8), { parent: both }).lost).toEqual([
      { name: "steps", reason: expect.stringContaining("now differ") },
    ]);
  });

  it("follows a primitive that is wired to one more input", () => {
    const latent = (id, link) => ({
      id,
      type: "EmptyLatentImage",
      widgets_values: [64, 64, 1],
      inputs: [{ name: "width", type: "INT", widget: { name: "width" }, link }],
    });
    const primitive = {
      id: 1,
      type: "PrimitiveNode",
      widgets_values: [64, "fixed"],
      outputs: [{ name: "INT", type: "INT" }],
    };
    const wired = (...ids) => ({
      version: 0.4,
      nodes: [primitive, ...[2, 3].map((id) => latent(id, ids.includes(id) ? id : null))],
      links: ids.map((id) => [id, 1, 0, id, 0, "INT"]),
    });
    expect(places(draft(wired(2, 3), { parent: parentOf(wired(2), ["width=2.width"]) }).template.params)).toEqual({
      width: "2.width 3.width",
    });
  });

  it("keeps limits and a drawn seed that were set by hand, when a mapping is given again", () => {
    const { template, frozen } = parentOf(basic(), ["steps=5.steps", "seed=5.seed"]);
    const [steps, { default: _, ...seed }] = template.params;
    const params = [{ ...steps, max: 30 }, seed];
    const options = {
      parent: { frozen, template: { ...template, params } },
      mappings: ["steps=5.steps", "seed=5.seed"],
    };
    expect(draft(basic(), options).template.params).toEqual(params);
  });

  describe("in which two nodes of one class swapped ids", () => {
    const pair = (a, b) => ({
      [a]: node("LoadImage", { image: "subject.png" }),
      [b]: node("LoadImage", { image: "backdrop.png" }),
      [`${a}0`]: node("SaveImage", { filename_prefix: "subject", images: [a, 0] }),
      [`${b}0`]: node("SaveImage", { filename_prefix: "backdrop", images: [b, 0] }),
    });
    const { template, lost } = draft(pair("2", "1"), { parent: parentOf(pair("1", "2"), ["subject=1.image"]) });

    it("moves a parameter with its node", () => {
      expect([lost, places(template.params)]).toEqual([[], { subject: "2.image" }]);
    });
    it("keeps each output's name with its picture", () => {
      expect(template.outputs).toEqual([
        { name: "image", node: "20" },
        { name: "image_2", node: "10" },
      ]);
    });
  });

  it("goes on drawing a seed when an API export, which has no seed control, is pushed", () => {
    const randomized = exportWorkflow(draft(basic()).template.graph, catalog);
    randomized.nodes.find(({ id }) => id === 5).widgets_values[1] = "randomize";
    expect(draft(basic(), { parent: parentOf(randomized, ["seed=5.seed"]) }).template.params[0]).not.toHaveProperty(
      "default",
    );
  });

  it("names both texts as idle, and not as swapped, when their sampler is switched off", () => {
    const { 5: _, ...rest } = basic();
    expect(draft(rest, { parent: parentOf(basic(), ["prompt=3.text", "negative=2.text"]) }).lost).toMatchObject([
      { name: "prompt", idle: [{ node: "3" }] },
      { name: "negative", idle: [{ node: "2" }] },
    ]);
  });

  it("hands a renumbered saver's name on", () => {
    const named = { ...parent, template: { ...parent.template, outputs: [{ name: "sprite", node: "7" }] } };
    const { 7: save, ...rest } = basic();
    expect(draft({ ...rest, 70: save }, { parent: named }).template.outputs).toEqual([{ name: "sprite", node: "70" }]);
  });
});

describe("template files", () => {
  const { template } = draft(basic({ 5: sampler({ seed: 2n ** 64n - 1n }) }), {
    mappings: ["seed=5.seed", "prompt=3.text"],
  });
  const edited = (change) => ({ ...parseJson(formatTemplate(template)), ...change });

  it("reads back to the same text, with the largest seed exact", () => {
    const text = formatTemplate(template);
    expect(text).toContain('"default": 18446744073709551615');
    expect(formatTemplate(draft(parseJson(text)).template)).toBe(text);
  });

  it("lets a default follow a value that was edited in the graph, unless it was edited too", () => {
    const parent = parentOf(basic(), ["steps=5.steps"]);
    const file = parseJson(formatTemplate(parent.template));
    file.graph.nodes[5].inputs.steps.value = 3;
    expect(draft(file, { parent }).template.params[0].default).toBe(3);
    file.params[0].default = 9;
    expect(draft(file, { parent }).template.params[0].default).toBe(9);
  });

  it("holds what ran, where a picture's prompt and its graph disagree", () => {
    const workflow = exportWorkflow(draft(basic()).template.graph, catalog);
    const { template } = draft({ workflow, prompt: basic({ 5: sampler({ steps: 33 }) }) });
    expect(compile(template.graph, catalog).prompt[5].inputs.steps).toBe(33);
  });

  it("refuses a newer format, and a field that would have no effect", () => {
    expect(() => draft(edited({ format: 2 }))).toThrow(/newer Gesso/);
    expect(() => draft(edited({ parms: [] }))).toThrow(/parms/);
    expect(() => draft(edited({ params: [{ name: "a", type: "colour", targets: [] }] }))).toThrow(/params\[0\]\.type/);
  });

  it("lists every disagreement with its prompt", () => {
    const at = (id, input) => [{ node: id, input }];
    const params = [
      { name: "a", type: "int", default: 0, min: 1, targets: at("5", "steps") },
      { name: "a", type: "int", targets: at("5", "steps") },
      { name: "b", type: "text", targets: at("5", "model") },
      { name: "c", type: "text", targets: at("9", "text") },
    ];
    const broken = {
      ...template,
      params,
      outputs: [{ name: "x", node: "8" }],
      presets: [{ name: "p", values: { z: 1 } }],
    };
    expect(checkTemplate(broken, basic())).toEqual(
      [
        /Two parameters/,
        /default must be at least 1/,
        /z is not a parameter/,
        /already set by a/,
        /wired/,
        /not among/,
        /no node #8/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});
