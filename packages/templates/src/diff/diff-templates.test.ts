import { exportWorkflow, loadWorkflow } from "@gesso/graph-core";
import { describe, expect, it } from "vitest";
import { pushed, renumber, stateOf, withFields, withParts } from "../testing/states.ts";
import { basic, catalog, node, sampler } from "../testing/workflows.ts";
import { diffTemplates } from "./diff-templates.ts";

const MAPPINGS = ["prompt=3.text", "steps=5.steps", "sampler=5.sampler_name", "seed=5.seed"];
const policy = { maxLength: 100, forbidden: ["blood"], allowed: ["blood orange"], tokens: { BLUE: "cobalt" } };
const presets = [{ name: "fast", values: { steps: 4 } }];
const base = stateOf(basic(), MAPPINGS, { policy, presets, samples: [{ name: "fox", inputs: { seed: 1 } }] });
const { params, outputs } = base.template;
const diff = (after, before = base) => diffTemplates(before, after, catalog);
const classes = (after, before = base) =>
  diff(after, before).template.map(({ part, field, impact }) => `${part} ${field} ${impact}`);

/** An editor file of `basic`, after an edit of its graph. */
function drawn(edit, prompt = basic()) {
  const { graph } = loadWorkflow(prompt, catalog);
  edit(graph.nodes);
  return exportWorkflow(graph, catalog);
}
const wildcards = (text) => (nodes) => {
  nodes[2].inputs.text = { value: text };
};
const control = (input, to) => (nodes) => {
  nodes[5].inputs[input].control = to;
};

describe("no change", () => {
  it("has no class", () => expect(diff(base)).toMatchObject({ impact: null, template: [], changes: [] }));

  it("is what a pasted copy makes, for all its other ids", () => {
    const copy = pushed(
      base,
      renumber(basic(), (id) => String(9 - id)),
    );
    expect(copy.template.params[0].targets).toEqual([{ node: "6", input: "text" }]);
    expect(diff(copy).template.filter(({ impact }) => impact !== "cosmetic")).toEqual([]);
  });
});

describe("a parameter's field", () => {
  it.each([
    ["steps", { type: "float" }, "breaking"],
    ["steps", { min: 2 }, "breaking"],
    ["steps", { min: undefined }, "compatible"],
    ["steps", { max: 50 }, "breaking"],
    ["seed", { max: 2n ** 64n - 2n }, "breaking"],
    ["steps", { max: 20_000 }, "compatible"],
    ["steps", { default: 28 }, "changes-results"],
    ["steps", { default: undefined }, "breaking"],
    ["seed", { default: undefined }, "changes-results"],
    ["sampler", { options: params[2].options.slice(0, -1) }, "breaking"],
    ["sampler", { options: [...params[2].options, "new"] }, "compatible"],
    ["sampler", { options: params[2].options.toReversed() }, "cosmetic"],
    ["prompt", { targets: [{ node: "2", input: "text" }] }, "changes-results"],
    ["prompt", { label: "Subject" }, "cosmetic"],
    ["prompt", { help: "What to draw" }, "cosmetic"],
    ["prompt", { multiline: false }, "cosmetic"],
    ["steps", { step: 2 }, "cosmetic"],
  ])("%s with %o is %s", (name, fields, impact) => {
    expect(classes(withFields(base, name, fields))).toEqual([`param ${Object.keys(fields)[0]} ${impact}`]);
  });

  it("is compatible where a required one gains a default", () => {
    expect(diff(base, withFields(base, "prompt", { default: undefined })).impact).toBe("compatible");
  });

  it("has a word diff for a text", () => {
    const [{ words }] = diff(withFields(base, "prompt", { default: "a red fox" })).template;
    expect(words.filter(({ type }) => type === "added").map(({ text }) => text.trim())).toEqual(["red"]);
  });
});

describe("a part", () => {
  const cfg = { name: "cfg", type: "float", targets: [{ node: "5", input: "cfg" }] };
  const preset = (values) => ({ presets: [{ name: "fast", values }] });
  it.each([
    ["a removed parameter", { params: params.slice(1) }, "breaking"],
    ["a new required parameter", { params: [...params, cfg] }, "breaking"],
    ["a new parameter that keeps the value", { params: [...params, { ...cfg, default: 6.5 }] }, "compatible"],
    ["a new parameter with another value", { params: [...params, { ...cfg, default: 2 }] }, "changes-results"],
    ["parameters in another order", { params: params.toReversed() }, "cosmetic"],
    ["a renamed output", { outputs: [{ ...outputs[0], name: "sprite" }] }, "breaking"],
    ["an output that may be missing", { outputs: [{ ...outputs[0], optional: true }] }, "breaking"],
    ["a removed preset", { presets: [] }, "breaking"],
    ["a new preset", { presets: [...presets, { name: "slow", values: {} }] }, "compatible"],
    ["a preset's other value", preset({ steps: 5 }), "changes-results"],
    ["a preset's lost value", preset({}), "changes-results"],
    ["a preset that repeats a default", preset({ steps: 4, prompt: "a fox" }), "compatible"],
    ["a shorter limit", { policy: { ...policy, maxLength: 99 } }, "breaking"],
    ["no limit", { policy: { ...policy, maxLength: undefined } }, "compatible"],
    ["a new forbidden term", { policy: { ...policy, forbidden: ["blood", "gore"] } }, "breaking"],
    ["a respelled term", { policy: { ...policy, forbidden: ["BLOOD"] } }, "cosmetic"],
    ["a lost allowed phrase", { policy: { ...policy, allowed: [] } }, "breaking"],
    ["another token", { policy: { ...policy, tokens: { BLUE: "navy" } } }, "changes-results"],
    ["an exemption from tokens", { policy: { ...policy, exempt: ["prompt"] } }, "changes-results"],
    ["another sample", { samples: [{ name: "fox", inputs: { seed: 2 } }] }, "compatible"],
    ["another id", { id: "owl" }, "breaking"],
    ["another title", { title: "Owl" }, "cosmetic"],
  ])("such as %s has its class", (_, parts, impact) => expect(diff(withParts(base, parts)).impact).toBe(impact));

  it("breaks callers of a preset that no longer gives a required value", () => {
    const required = withFields(base, "steps", { default: undefined });
    expect(classes(withParts(required, preset({})), required)).toEqual(["preset steps breaking"]);
  });
});

describe("a change to the graph", () => {
  const withGraph = (prompt) => stateOf(prompt, [], { ...base.template, graph: loadWorkflow(prompt, catalog).graph });

  it("changes results where it reaches an output", () => {
    expect(classes(withGraph(basic({ 5: sampler({ cfg: 2 }) })))).toEqual(["graph reaches changes-results"]);
  });

  it("does not under a parameter, or off to one side", () => {
    expect(classes(withGraph(basic({ 5: sampler({ steps: 2 }) })))).toEqual(["graph hidden compatible"]);
    expect(classes(withGraph(basic({ 8: node("ImageInvert", { image: ["6", 0] }) })))).toEqual([
      "graph idle compatible",
    ]);
  });

  it("is compatible where it only serves a new output", () => {
    const more = basic({
      8: node("ImageInvert", { image: ["6", 0] }),
      9: node("SaveImage", { filename_prefix: "b", images: ["8", 0] }),
    });
    expect(classes(pushed(base, more))).toEqual(["output null compatible", "graph idle compatible"]);
  });

  it("is breaking where an output gives another kind of file, or nothing runs", () => {
    const animated = node("SaveAnimatedPNG", { filename_prefix: "fox", fps: 6, compress_level: 4, images: ["6", 0] });
    expect(classes(pushed(base, basic({ 7: animated })))[0]).toBe("output node breaking");
    expect(classes({ ...base, prompt: null })).toEqual(["graph prompt breaking"]);
  });

  it("lists the models and packs that are needed", () => {
    const gguf = basic({ 8: node("UnetLoaderGGUF", { unet_name: "flux.gguf" }), 5: sampler({ model: ["8", 0] }) });
    const needs = diff(pushed(base, gguf)).template.filter(({ part }) => part === "model" || part === "pack");
    expect(needs.map(({ name, type, impact }) => [name, type, impact])).toEqual([
      ["flux.gguf", "added", "changes-results"],
      [expect.stringMatching(/gguf/i), "added", "compatible"],
    ]);
  });

  it("shows in a frozen prompt that the graph does not explain", () => {
    expect(diff({ ...base, prompt: basic({ 5: sampler({ cfg: 2 }) }) }).impact).toBe("changes-results");
  });
});

describe("what varies from run to run", () => {
  it("changes results when a seed is set to randomize, unless a parameter sets it", () => {
    const [fixed, random] = [drawn(control("seed", "fixed")), drawn(control("seed", "randomize"))];
    expect(diff(stateOf(random), stateOf(fixed)).template[0].summary).toBe("KSampler (#5) · seed fixed → randomize");
    const bound = stateOf(fixed, ["seed=5.seed"]);
    const { graph } = loadWorkflow(random, catalog);
    expect(diff(stateOf(random, [], { ...bound.template, graph }), bound).impact).toBe("cosmetic");
  });

  it("hides the saved value of a seed that is drawn", () => {
    const [one, other] = [7, 8].map((seed) =>
      stateOf(drawn(control("seed", "randomize"), basic({ 5: sampler({ seed }) }))),
    );
    expect(classes(other, one)).toEqual(["graph hidden compatible"]);
  });

  it("changes results when a wildcard gains a choice", () => {
    expect(diff(stateOf(drawn(wildcards("{a|b|c}"))), stateOf(drawn(wildcards("{a|b}")))).impact).toBe(
      "changes-results",
    );
  });

  it("changes results when a default's wildcards become plain text", () => {
    const before = stateOf(drawn(wildcards("{a|b}")), ["negative=2.text"]);
    const after = stateOf(basic(), [], { params: before.template.params });
    expect(classes(after, before)).toContain("graph variables changes-results");
  });

  it("changes results when a given seed draws other wildcards", () => {
    const before = stateOf(drawn(wildcards("{a|b}")), ["seed=5.seed"]);
    const moved = renumber(basic(), (id) => (id === "2" ? "20" : id));
    const after = pushed(
      before,
      drawn((nodes) => Object.assign(nodes[20].inputs, { text: { value: "{a|b}" } }), moved),
    );
    expect(classes(after, before)).toContain("graph draws changes-results");
  });
});
