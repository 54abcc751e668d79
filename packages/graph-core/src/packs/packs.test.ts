import { expect, test } from "vitest";
import { exportWorkflow } from "../export/export-workflow.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { catalog } from "../testing/catalog.ts";
import { brief, inputsOf, load, node } from "../testing/ui-workflow.ts";

const broadcast = (id, from, ue_properties = {}) =>
  node(id, "Anything Everywhere", [], { anything: [from] }, { properties: { ue_properties } });
const [one, two] = [node(1, "Blank", [8]), node(2, "Blank", [9])];

test.each([
  ["VHS_VideoCombine", { format: "mp4", videopreview: {} }, { format: "mp4", crf: 19 }],
  ["CustomCombo", ["b", 0, "a", "b"], { choice: "b", index: 1, option1: "a", option2: "b", option3: "" }],
  [
    "Power Lora Loader (rgthree)",
    [{}, { on: true, lora: "a", strengthTwo: null }, ""],
    { lora_1: { on: true, lora: "a" } },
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

test("a broadcast feeds unwired inputs of its type, and a more specific one wins", () => {
  const receivers = [
    node(5, "Invert"),
    node(6, "Invert", [], {}, { title: "Second" }),
    node(7, "Invert", [], { image: [5] }),
  ];
  expect(
    inputsOf(load([one, two, broadcast(3, 1), broadcast(4, 2, { title_regex: "^Sec" }), ...receivers]).compiled),
  ).toMatchObject({
    5: { image: ["1", 0] },
    6: { image: ["2", 0] },
    7: { image: ["5", 0] },
  });
});

test("two equal broadcasts feed nothing, with a warning", () => {
  const { compiled } = load([one, two, broadcast(3, 1), broadcast(4, 2), node(5, "Invert")]);
  expect(inputsOf(compiled)[5]).toEqual({});
  expect(brief(compiled.findings)).toEqual(["warning ambiguous_broadcast 5"]);
});

test.each([{ group_restricted: 1 }, { input_regex: "(a+)+$" }, { title_regex: "[" }])(
  "the broadcast rule %j is refused",
  (rule) => {
    expect(brief(load([one, broadcast(3, 1, rule)]).compiled.findings)).toEqual(["error unsupported_broadcast 3"]);
  },
);
