import { describe, expect, it } from "vitest";
import { apply, defaultOf, fox, only, widget } from "../testing/drafts.ts";
import { catalog, node, places } from "../testing/workflows.ts";
import { changeParam } from "./change-param.ts";
import { editTemplate } from "./edit-template.ts";
import { exposeWidget, unexposeWidget } from "./expose-widget.ts";
import { removePreset, rename } from "./named-parts.ts";
import { findCandidates } from "./retarget.ts";

const bare = (nodes) => ({ ...fox(nodes), params: [] });
const expose = (template, node, input, path = []) => exposeWidget(template, { path, node, input }, catalog);
const change = (template, name, fields) => changeParam(template, { name, ...fields }, catalog);

describe("exposing a widget", () => {
  it("names it for what it does, with no output node and when muted too", () => {
    const half = apply(
      bare(),
      { type: "delete", selection: only("6", "7") },
      { type: "mode", nodes: ["1"], mode: "muted" },
    );
    const widgets = [
      ["2", "text"],
      ["3", "text"],
      ["5", "seed"],
      ["1", "ckpt_name"],
      ["5", "sampler_name"],
    ];
    const { params } = widgets.reduce((template, [node, input]) => expose(template, node, input), half);
    expect(params.map(({ name, type }) => `${name} ${type}`)).toEqual([
      "negative_prompt text",
      "prompt text",
      "seed seed",
      "model model",
      "sampler choice",
    ]);
  });

  it("names a constant for the input that it feeds, and refuses that input", () => {
    const start = bare({
      8: node("PrimitiveInt", { value: 2 }, "Int"),
      4: node("EmptyLatentImage", { width: 64, height: 64, batch_size: ["8", 0] }),
    });
    expect(places(expose(start, "8", "value").params)).toEqual({ batch_size: "8.value" });
    expect(() => expose(start, "4", "batch_size")).toThrow("takes its value from a wire");
  });

  it("works inside a subgraph, and is undone from the instance's promoted widget", () => {
    const made = editTemplate(
      bare(),
      { type: "makeSubgraph", selection: only("5"), name: "Sample" },
      { catalog, path: [] },
    );
    const path = made.added.nodes;
    const [inner] = Object.keys(Object.values(made.template.graph.subgraphs)[0].nodes);
    const exposed = expose(made.template, inner, "cfg", path);
    expect(places(exposed.params)).toEqual({ cfg: `${path[0]}:${inner}.cfg` });
    const { template } = editTemplate(exposed, { type: "promote", node: inner, input: "cfg" }, { catalog, path });
    expect(unexposeWidget(template, { path: [], node: path[0], input: "cfg" }, catalog).params).toEqual([]);
  });
});

describe("changing a parameter", () => {
  it("writes a default into its widget, and fixes or frees a seed's", () => {
    expect(widget(change(fox(), "steps", { default: "31" }), "5", "steps").value).toBe(31);
    const random = change(fox(), "seed", { default: undefined });
    expect([defaultOf(random, "seed"), widget(random, "5", "seed").control]).toEqual([undefined, "randomize"]);
    const fixed = change(random, "seed", { default: "18446744073709551615" });
    expect(widget(fixed, "5", "seed")).toMatchObject({ value: 18446744073709551615n, control: "fixed" });
    expect(defaultOf(fixed, "seed")).toBe(18446744073709551615n);
  });

  it.each([
    [{ min: "30" }, "The default must be at least 30, not 20."],
    [{ min: "9", max: "8" }, "The minimum, 9, is above the maximum, 8."],
    [{ max: "99999" }, "The maximum must be at most 10000, not 99999."],
    [{ max: "2.5" }, "The maximum must be a whole number"],
    [{ step: "0" }, "The step must be above 0."],
    [{ default: "many" }, "The default must be a whole number"],
    [{ type: "choice", options: [] }, "Keep at least one choice."],
    [{ type: "choice", options: ["20", "lots"] }, "Each choice must be a whole number"],
  ])("refuses %j", (fields, message) => {
    expect(() => change(fox(), "steps", fields)).toThrow(message);
  });

  it("turns a number into a choice of numbers and back", () => {
    const choice = change(change(fox(), "steps", { type: "choice" }), "steps", { options: ["10", "20", "20"] });
    const steps = ({ params }) => params.find(({ name }) => name === "steps");
    expect(steps(choice)).toMatchObject({ type: "choice", options: [10, 20], default: 20 });
    expect(steps(change(choice, "steps", { type: "int" }))).toEqual(steps(fox()));
  });

  it("offers only free inputs of its kind as further targets", () => {
    const start = fox();
    expect(findCandidates(start, start.params[0], catalog)).toEqual([{ node: "7", input: "filename_prefix" }]);
  });
});

describe("names", () => {
  const start = {
    ...fox(),
    presets: [{ name: "Calm", values: { negative: "noise" } }],
    samples: [{ name: "One", preset: "Calm", inputs: { negative: "blur", steps: 4 } }],
    policy: { exempt: ["negative"] },
  };

  it("follow a rename into presets, samples and the policy", () => {
    const renamed = rename(rename(start, "params", { from: "negative", to: "avoid" }), "presets", {
      from: "Calm",
      to: "Quiet",
    });
    expect(renamed).toMatchObject({
      presets: [{ name: "Quiet", values: { avoid: "noise" } }],
      samples: [{ preset: "Quiet", inputs: { avoid: "blur" } }],
      policy: { exempt: ["avoid"] },
    });
    expect(renamed.params[1]).toMatchObject({ name: "avoid", label: "Avoid" });
  });

  it.each(["", "seed", "__proto__", "two words"])("refuse %j", (to) => {
    expect(() => rename(start, "params", { from: "negative", to })).toThrow(/name|letters/);
  });

  it("leave a removed preset's values with its samples", () => {
    const { samples } = removePreset({ ...start, samples: [{ name: "One", preset: "Calm", inputs: {} }] }, "Calm");
    expect(samples).toEqual([{ name: "One", inputs: { negative: "noise" } }]);
  });
});
