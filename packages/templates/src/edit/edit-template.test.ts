import { compile } from "@gesso/graph-core";
import { describe, expect, it } from "vitest";
import { checkTemplate } from "../check-template.ts";
import { valueAt } from "../params/assign.ts";
import { apply, defaultOf, fox, only, widget } from "../testing/drafts.ts";
import { catalog, places } from "../testing/workflows.ts";
import { editTemplate } from "./edit-template.ts";
import { exposeWidget } from "./expose-widget.ts";
import { findProblems } from "./find-problems.ts";
import { addTarget } from "./retarget.ts";

const at = { x: 0, y: 0 };
const set = (node, input, value) => ({ type: "set", node, input, value });
const edit = (template, change, path = []) => editTemplate(template, change, { catalog, path });
const faults = (template) => checkTemplate(template, compile(template.graph, catalog).prompt);

describe("editing an exposed widget", () => {
  it("changes the default and the parameter's other widgets", () => {
    const square = addTarget(
      { ...fox(), params: fox().params.filter(({ name }) => name !== "height") },
      { name: "width", target: { node: "4", input: "height" } },
      catalog,
    );
    const edited = apply(square, set("4", "height", 768));
    expect([defaultOf(edited, "width"), widget(edited, "4", "width").value]).toEqual([768, 768]);
  });

  it("gives a text's default as it runs, without its comments", () => {
    const start = fox();
    start.graph.nodes[3].inputs.text = { value: "a fox" };
    const edited = apply(start, set("3", "text", "a hare /* for now */"));
    expect(defaultOf(edited, "prompt")).toBe(
      valueAt(compile(edited.graph, catalog).prompt, { node: "3", input: "text" }),
    );
    expect(defaultOf(edited, "prompt")).not.toContain("for now");
  });

  it("refuses a value that the parameter does not allow", () => {
    const start = fox();
    start.params.find(({ name }) => name === "steps").max = 50;
    expect(() => edit(start, set("5", "steps", 60))).toThrow("The parameter steps must be at most 50, not 60.");
  });

  it("draws a seed that is set to randomize, and keeps the samples on the old one", () => {
    const start = { ...fox(), samples: [{ name: "Plain", inputs: {} }] };
    const random = apply(start, { type: "control", node: "5", input: "seed", control: "randomize" });
    expect([defaultOf(random, "seed"), random.samples[0].inputs]).toEqual([undefined, { seed: 7 }]);
    const fixed = apply(random, set("5", "seed", 2n ** 63n), {
      type: "control",
      node: "5",
      input: "seed",
      control: "fixed",
    });
    expect(defaultOf(fixed, "seed")).toBe(2n ** 63n);
  });

  it("keeps a seed random whose widget says fixed, until its control is chosen", () => {
    const start = fox();
    delete start.params.find(({ name }) => name === "seed").default;
    start.graph.nodes[5].inputs.seed.control = "fixed";
    const typed = apply(start, set("5", "seed", 9));
    expect(defaultOf(typed, "seed")).toBeUndefined();
    expect(defaultOf(apply(typed, { type: "control", node: "5", input: "seed", control: "fixed" }), "seed")).toBe(9);
  });

  it("leaves the template, or all but its graph, as it was when nothing else changes", () => {
    const start = fox();
    expect(edit(start, set("5", "steps", 20)).template).toBe(start);
    for (const change of [
      set("5", "denoise", 0.5),
      { type: "move", selection: only("5"), by: { x: 5, y: 0 } },
      { type: "mode", nodes: ["5", "7"], mode: "muted" },
    ]) {
      const { template, broke } = edit(start, change);
      expect(template.params).toBe(start.params);
      expect(template.outputs).toBe(start.outputs);
      expect(broke).toEqual([]);
    }
  });
});

describe("a mapped node", () => {
  it("says what its deletion breaks, and no later node inherits its parameter", () => {
    const start = {
      ...fox(),
      presets: [{ name: "Wide", values: { width: 1024 } }],
      samples: [{ name: "Small", inputs: { width: 64 } }],
    };
    const { template, broke } = edit(start, { type: "delete", selection: only("4") });
    expect(broke[0]).toMatch(
      /^Parameter width sets nothing now: .*\(#4\) · width was deleted\. Without it, preset "Wide" and sample "Small" lose their value for it, and apps that pass width will be refused\.$/,
    );
    const reborn = { ...template, graph: start.graph };
    const [problem] = findProblems(reborn, { catalog }).problems;
    expect(problem.message).toContain("the node whose width it set was deleted");
    expect(problem.remedies.map(({ label }) => label)).toEqual(["Point at another input", "Remove"]);
    const mended = addTarget(reborn, { name: "width", target: { node: "4", input: "width" } }, catalog);
    expect(places(mended.params).width).toBe("4.width");
  });

  it("does not hand its output to a node that one step puts in its place", () => {
    const edits = [
      { type: "delete", selection: only("7") },
      { type: "add", class: "PreviewImage", at },
    ];
    const { template, broke, added } = edit(fox(), { type: "batch", label: "Swap", edits });
    expect(broke).toEqual([expect.stringContaining('removed the output "image"')]);
    expect(template.outputs).toEqual([{ name: "preview", node: added.nodes[0], optional: true }]);
  });

  it("breaks a parameter when its widget is wired, until the wire is taken off", () => {
    const { template: start, added } = edit(fox(), { type: "add", class: "PrimitiveInt", at });
    const to = { node: "5", input: "steps" };
    const { template, broke } = edit(start, { type: "connect", from: { node: added.nodes[0], output: 0 }, to });
    expect(broke).toEqual([expect.stringMatching(/^Parameter steps sets nothing now: .* is now wired/)]);
    expect(faults(apply(template, { type: "disconnect", at: { side: "input", ...to } }))).toEqual([]);
  });

  it("breaks a parameter when a dynamic combo is switched away from it", () => {
    const [name, combo] = Object.entries(catalog.classes)
      .flatMap(([name, { inputs }]) => inputs.map((spec) => [name, spec]))
      .find(
        ([, { branches }]) =>
          branches?.[0].inputs[0]?.type === "INT" &&
          branches[1] &&
          !branches[1].inputs.some(({ name }) => name === branches[0].inputs[0].name),
      );
    const { template, added } = edit(fox(), { type: "add", class: name, at });
    const [node] = added.nodes;
    const input = `${combo.name}.${combo.branches[0].inputs[0].name}`;
    const exposed = exposeWidget(
      apply(template, set(node, combo.name, combo.branches[0].option)),
      { path: [], node, input },
      catalog,
    );
    expect(edit(exposed, set(node, combo.name, combo.branches[1].option)).broke).toEqual([
      expect.stringContaining("is no longer an input"),
    ]);
  });

  it("keeps its mappings into a subgraph and out again, and a promoted widget holds the default", () => {
    const made = edit(fox(), { type: "makeSubgraph", selection: only("5", "7"), name: "Finish" });
    const [instance] = made.added.nodes;
    expect([made.broke, faults(made.template), made.template.outputs.length]).toEqual([[], [], 1]);
    const inner = made.template.params.find(({ name }) => name === "steps").targets[0].node.split(":")[1];
    const promoted = edit(made.template, { type: "promote", node: inner, input: "steps" }, [instance]).template;
    const edited = apply(promoted, set(instance, "steps", 33));
    expect(defaultOf(edited, "steps")).toBe(33);
    const unpacked = edit(edited, { type: "unpack", node: instance });
    expect([unpacked.broke, faults(unpacked.template), unpacked.template.outputs.length]).toEqual([[], [], 1]);
    expect(defaultOf(unpacked.template, "steps")).toBe(33);
  });

  it("sets all that its primitive is wired to", () => {
    const { template, added } = edit(
      { ...fox(), params: fox().params.filter(({ name }) => name !== "height") },
      { type: "add", class: "PrimitiveNode", at },
    );
    const wire = (input) => ({ type: "connect", from: { node: added.nodes[0], output: 0 }, to: { node: "4", input } });
    const edited = apply(template, wire("width"), wire("height"), set(added.nodes[0], "value", 128));
    expect([places(edited.params).width, defaultOf(edited, "width")]).toEqual(["4.width 4.height", 128]);
  });
});

it("names each new output node", () => {
  const edited = apply(fox(), { type: "add", class: "SaveImage", at }, { type: "add", class: "PreviewImage", at });
  expect(edited.outputs.map(({ name, optional }) => [name, optional])).toEqual([
    ["image", undefined],
    ["image_2", undefined],
    ["preview", true],
  ]);
});
