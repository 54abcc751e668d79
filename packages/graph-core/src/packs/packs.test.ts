import { expect, test } from "vitest";
import { exportWorkflow } from "../export/export-workflow.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { catalog } from "../testing/catalog.ts";
import { brief, inputsOf, load, node } from "../testing/ui-workflow.ts";

test.each([
  ["VHS_VideoCombine", { format: "mp4", videopreview: {} }, { format: "mp4", crf: 19 }],
  ["CustomCombo", ["b", 0, "a", "b"], { choice: "b", index: 1, option1: "a", option2: "b", option3: "" }],
  [
    "Power Lora Loader (rgthree)",
    [{}, { on: true, lora: "a", strengthTwo: null }, ""],
    { lora_1: { on: true, lora: "a" } },
  ],
  ["Power Primitive (rgthree)", ["BOOL", true], { type: "BOOLEAN", value: true }],
  ["Power Puter (rgthree)", ["INT", "a + 1"], { outputs: { outputs: ["INT"] }, code: "a + 1" }],
  ["Power Prompt (rgthree)", ["a fox", "CHOOSE", "CHOOSE"], { prompt: "a fox", insert_embedding: "CHOOSE" }],
  ["Image Comparer (rgthree)", [["/a"]], { rgthree_comparer: { images: [{ url: "/a", name: "A", selected: true }] } }],
  ["Display Any (rgthree)", ["the last result"], { output: "" }],
  ["ImageBatchMulti", [2, null], { inputcount: 2, "Update inputs": null }],
  [
    "VHS_LoadImages",
    ["frames", "image", 4, 0, 2, "/view?a"],
    { directory: "frames", image_load_cap: 4, select_every_nth: 2 },
  ],
])("%s is read and written in its own way", (className, saved, expected) => {
  const { graph, compiled } = load([node(1, className, saved), node(2, "Label (rgthree)")]);
  expect(inputsOf(compiled)).toEqual({ 1: expected });
  expect(loadWorkflow(exportWorkflow(graph, catalog), catalog).compiled.prompt).toEqual(compiled.prompt);
});

test("rgthree's seed of -1 is drawn for each run", () => {
  expect(load([node(1, "Seed (rgthree)", [-1, "", "", ""])]).compiled.variables).toMatchObject([
    { kind: "seed", node: "1", min: 0 },
  ]);
});

test.each([
  ["VHS_LoadImages", ["frames", 4]],
  ["VHS_LoadImages", ["frames", "image", 4, 0, 2, 9]],
  ["VHS_VideoCombine", [8, 0, "out", "mp4", "yuv420p", 19]],
])("a list for %s that is not in the pack's old order is refused: %j", (className, saved) => {
  expect(brief(load([node(1, className, saved)]).compiled.findings)).toEqual(["error unreadable_values 1"]);
});

test.each(["Random Unmuter (rgthree)", "VHS_SelectLatest"])(
  "%s is left out, with a warning that it needs the browser",
  (name) => {
    const { graph, compiled } = load([node(1, name, { kept: "as saved" }), node(2, "Blank", [8])]);
    expect(Object.keys(compiled.prompt)).toEqual(["2"]);
    expect(brief(compiled.findings)).toEqual(["warning needs_browser 1"]);
    expect(exportWorkflow(graph, catalog).nodes[0].widgets_values).toEqual({ kept: "as saved" });
  },
);

test("an output that a pack's browser code added keeps its wire in an export", () => {
  const outputs = [
    { name: "IMAGE", type: "IMAGE" },
    { name: "halo", type: "IMAGE" },
  ];
  const { graph } = load([node(1, "Glow", [1, "fixed", 4], {}, { outputs }), node(2, "Invert", [], { image: [1, 1] })]);
  expect(exportWorkflow(graph, catalog).nodes[0].outputs).toMatchObject([{ links: [] }, { name: "halo", links: [1] }]);
});
