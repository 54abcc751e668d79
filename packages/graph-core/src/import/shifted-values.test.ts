import { expect, test } from "vitest";
import { readCatalog } from "../catalog/read-catalog.ts";
import { compile } from "../compile/compile.ts";
import { exportWorkflow } from "../export/export-workflow.ts";
import { catalog, objectInfo } from "../testing/catalog.ts";
import { brief, inputsOf, load, node, subgraph, ui } from "../testing/ui-workflow.ts";
import { loadWorkflow } from "./load-workflow.ts";

/** Marks every socket of a saved canvas's node as a widget's, with these types. */
function asWidgets(canvas, id, types) {
  const { inputs } = canvas.nodes.find((saved) => saved.id === id);
  for (const [at, type] of types.entries()) Object.assign(inputs[at], { type, widget: { name: inputs[at].name } });
  return canvas;
}

test("a promoted upload button keeps its place among an instance's values", () => {
  const nodes = [
    node(1, "LoadImage", ["cat.png", "image"], { image: [-10, 0], upload: [-10, 1] }),
    node(2, "Blank", [8], { width: [-10, 2] }),
  ];
  const inner = subgraph("S", { image: "COMBO", upload: "IMAGEUPLOAD", width: "INT" }, nodes, [1]);
  const { graph, compiled } = load(
    [node(5, "S", ["dog.png", "image", 99])],
    [asWidgets(inner, 1, ["COMBO", "IMAGEUPLOAD"])],
  );
  expect(inputsOf(compiled)).toEqual({ "5:1": { image: "dog.png", upload: "image" }, "5:2": { width: 99 } });
  expect(compiled.findings).toEqual([]);
  expect(loadWorkflow(exportWorkflow(graph, catalog), catalog).compiled.prompt).toEqual(compiled.prompt);
});

test("an instance with more values than promoted widgets is reported", () => {
  const inner = subgraph("S", { width: "INT" }, [node(2, "Blank", [8], { width: [-10, 0] })], [2]);
  expect(brief(load([node(5, "S", [99, 3])], [inner]).compiled.findings)).toEqual(["warning extra_values 5"]);
});

test("a wire into a widget that a core node has lost is left out, and one into a pack's node is kept", () => {
  const nodes = [
    node(1, "PrimitiveInt", [3]),
    node(2, "Blank", [8], { depth: [1] }),
    node(3, "Glow", [1, "fixed", 4], { depth: [1] }),
  ];
  const { compiled } = loadWorkflow(asWidgets(asWidgets(ui(nodes), 2, ["INT"]), 3, ["INT"]), catalog);
  expect(inputsOf(compiled)[2]).toEqual({ width: 8 });
  expect(inputsOf(compiled)[3].depth).toEqual(["1", 0]);
  expect(brief(compiled.findings)).toEqual(["warning dangling_link 2"]);
});

test("values behind an option that the catalog lacks are refused, kept, and read by a catalog that has it", () => {
  const { graph, compiled } = load([node(1, "Resize", ["crop", 7, true])]);
  expect(brief(compiled.findings)).toEqual(["error unknown_option 1"]);
  expect(exportWorkflow(graph, catalog).nodes[0].widgets_values).toEqual(["crop", 7, true]);
  const newer = structuredClone(objectInfo);
  newer.Resize.input.required.mode[1].options.push({ key: "crop", inputs: { required: { edge: ["INT", {}] } } });
  expect(inputsOf(compile(graph, readCatalog(newer)))).toEqual({ 1: { mode: "crop", "mode.edge": 7, sharp: true } });
});

test("an unknown option that brings no values is left to the validator", () => {
  expect(inputsOf(load([node(1, "Resize", ["crop", true])]).compiled)).toEqual({ 1: { mode: "crop", sharp: true } });
});

test("a widget rounds a primitive's number to its step, with a warning", () => {
  const { compiled } = load([node(1, "PrimitiveNode", [41, "fixed"]), node(2, "Canvas", [16, 0], { side: [1] })]);
  expect(inputsOf(compiled)[2].side).toBe(48);
  expect(brief(compiled.findings)).toEqual(["warning coerced_value 2"]);
});

test.each([
  [0.4999999999999999, 0.5, []],
  [0.44, 0.4, ["warning coerced_value 2"]],
  [3, 1, ["warning coerced_value 2"]],
])("a primitive's %d reaches a fraction's widget as %d", (saved, sent, findings) => {
  const { compiled } = load([node(1, "PrimitiveNode", [saved, "fixed"]), node(2, "Canvas", [16, 0], { blur: [1] })]);
  expect(inputsOf(compiled)[2].blur).toBe(sent);
  expect(brief(compiled.findings)).toEqual(findings);
});

test("a promoted primitive whose slot ComfyUI would mistake follows its wire, with a warning", () => {
  const nodes = [node(1, "PrimitiveNode", [0.5, "fixed"]), node(2, "Canvas", [16, 0], { blur: [1] })];
  const instance = node(5, "S", [], {}, { properties: { proxyWidgets: [["1", "value"]] } });
  const { graph, compiled } = load([instance], [subgraph("S", {}, nodes, [2])]);
  expect(inputsOf(compiled)).toEqual({ "5:2": { side: 16, blur: 0.5 } });
  expect(brief(compiled.findings)).toEqual(["warning primitive_misread 5:2"]);
  expect(loadWorkflow(exportWorkflow(graph, catalog), catalog).compiled.findings).toEqual([]);
});

test.each([
  ["before", ["warning primitive_misread 2"]],
  ["after", []],
])("a primitive saved %s the format widget that it feeds gives %j", (order, expected) => {
  const nodes = [
    node(1, "PrimitiveNode", [60, "fixed"]),
    node(2, "VHS_VideoCombine", { format: "mp4", crf: 1 }, { crf: [1] }),
  ];
  const { compiled } = load(order === "before" ? nodes : nodes.toReversed());
  expect(inputsOf(compiled)[2].crf).toBe(60);
  expect(brief(compiled.findings)).toEqual(expected);
});
