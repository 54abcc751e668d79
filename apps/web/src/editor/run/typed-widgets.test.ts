import { compile } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { draftTemplate, loadSource } from "@gesso/templates";
import { prepareRun } from "@gesso/templates/edit";
import { expect, it } from "vitest";
import { exposeWidget } from "../panel/expose.ts";
import { Editor } from "../store/editor.ts";
import { lastValue } from "./drawn-seeds.ts";
import { typedOf } from "./typed-widgets.ts";

const catalog = bundledCatalog();

function open() {
  const prompt = { 1: { class_type: "RandomNoise", inputs: { noise_seed: 0 } } };
  const { template } = draftTemplate(loadSource(prompt, catalog), { id: "noise", catalog });
  const editor = new Editor({ template, catalog });
  editor.apply({ type: "control", node: "1", input: "noise_seed", control: "randomize" });
  typedOf(editor);
  return editor;
}

/** The seed of the next run, or "drawn". */
function run(editor) {
  const typed = typedOf(editor).list();
  const { template, inputs } = prepareRun(editor.state.template, {}, catalog, typed);
  typedOf(editor).spend(typed);
  if (template.params.length > 0) return inputs[template.params[0].name] ?? "drawn";
  const { prompt, variables } = compile(template.graph, catalog);
  return variables.length > 0 ? "drawn" : Object.values(prompt)[0].inputs.noise_seed;
}

const HOLDERS = {
  "its own widget": () => ({ node: "1", input: "noise_seed" }),
  "a primitive"(editor) {
    const wire = { side: "input", node: "1", input: "noise_seed" };
    editor.apply({ type: "add", class: "PrimitiveNode", at: { x: 0, y: 0 }, wire });
    const widget = { node: editor.state.selection.nodes[0], input: "value" };
    editor.apply({ type: "control", ...widget, control: "randomize" });
    return widget;
  },
  "a promoted widget"(editor) {
    editor.apply({ type: "makeSubgraph", selection: { nodes: ["1"], groups: [], reroutes: [] }, name: "Noise" });
    const [node] = editor.state.selection.nodes;
    editor.enter([node]);
    editor.apply({ type: "promote", node: Object.keys(editor.canvas.nodes)[0], input: "noise_seed" });
    editor.enter([]);
    return { node, input: "noise_seed" };
  },
};

it.each(Object.keys(HOLDERS).flatMap((holder) => [false, true].map((isExposed) => [holder, isExposed])))(
  "runs a seed typed into %s once, each time it is typed (exposed: %s)",
  (holder, isExposed) => {
    const editor = open();
    const widget = HOLDERS[holder](editor);
    if (isExposed) exposeWidget(editor, widget.node, widget.input);
    expect([editor.state.template.params.length, run(editor)]).toEqual([Number(isExposed), "drawn"]);
    for (const value of [12345, 12345, 2n ** 63n]) {
      editor.apply({ type: "set", ...widget, value });
      expect([run(editor), run(editor)]).toEqual([value, "drawn"]);
    }
    editor.apply({ type: "set", ...widget, value: 7 });
    editor.undo();
    expect(run(editor)).toBe("drawn");
  },
);

it("finds the seed of a run from before its parameter was exposed or renamed", () => {
  const target = { node: "1", input: "noise_seed" };
  const param = { name: "seed", type: "seed", targets: [target] };
  const unexposed = { run: { inputs: {}, manifest: { resolved: [{ ...target, value: 41 }] } }, sent: { params: [] } };
  const renamed = { run: { inputs: { old: 42 } }, sent: { params: [{ ...param, name: "old" }] } };
  expect([lastValue(unexposed, param), lastValue(renamed, param)]).toEqual([41, 42]);
});
