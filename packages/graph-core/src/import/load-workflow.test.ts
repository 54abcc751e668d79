import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../compile/compile.ts";
import { exportWorkflow } from "../export/export-workflow.ts";
import { WorkflowError } from "../finding.ts";
import { parseGraph } from "../graph/parse-graph.ts";
import { parseJson } from "../json/parse-json.ts";
import { catalog } from "../testing/catalog.ts";
import { brief, inputsOf, node, stored, subgraph, ui } from "../testing/ui-workflow.ts";
import { loadWorkflow } from "./load-workflow.ts";

const blank = (width) => ({ 1: { class_type: "Blank", inputs: { width }, is_changed: [NaN] } });

describe("a file's own prompt", () => {
  test("is used without is_changed, and a disagreement is a warning", () => {
    const workflow = ui([node(1, "Blank", [8])]);
    const { compiled } = loadWorkflow({ workflow, prompt: blank(16) }, catalog);
    expect(compiled.prompt).toEqual({ 1: { class_type: "Blank", inputs: { width: 16 }, _meta: { title: "Blank" } } });
    expect(brief(compiled.findings)).toEqual(["warning prompt_differs 1"]);
    expect(loadWorkflow({ workflow, prompt: blank(8) }, catalog).compiled.findings).toEqual([]);
  });

  test("gives the graph when the editor's half cannot be compiled", () => {
    const { graph, compiled } = loadWorkflow({ workflow: ui([node(9, "workflow>Group")]), prompt: blank(16) }, catalog);
    expect(graph.nodes).toEqual({ 1: { class: "Blank", inputs: { width: { value: 16 } } } });
    expect(brief(compiled.findings)).toEqual(["warning graph_from_prompt null"]);
  });

  test("has its bare lists wrapped again", () => {
    const { compiled } = loadWorkflow({ 1: { class_type: "Palette", inputs: { colors: ["#000", "#fff"] } } }, catalog);
    expect(inputsOf(compiled)[1].colors).toEqual({ __value__: ["#000", "#fff"] });
  });

  test("compiles back from its graph, with unknown classes, faults and awkward names", () => {
    const prompt = parseJson(`{
      "__proto__": {"class_type": "constructor", "inputs": {"__proto__": "{a|b}", "list": [1, 2, 3], "big": 18446744073709551615}},
      "4:2": {"class_type": "Text", "inputs": {"text": "{a|b} // c", "gone": ["9", 0], "other": ["__proto__", 2]}}
    }`);
    const { graph } = loadWorkflow(prompt, catalog);
    expect(stored(inputsOf(compile(parseGraph(stored(graph)), catalog)))).toEqual(stored(inputsOf({ prompt })));
  });
});

test("an API workflow is laid out from left to right with no overlaps", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 25 }), (wires) => {
      const prompt = { 0: { class_type: "Text", inputs: { text: "" } } };
      for (const [at, picks] of wires.entries()) {
        prompt[at + 1] = {
          class_type: "Batch",
          inputs: Object.fromEntries(picks.map((pick, slot) => [`images.image${slot}`, [`${pick % (at + 1)}`, 0]])),
        };
      }
      const boxes = Object.values(loadWorkflow(prompt, catalog).graph.layout.nodes);
      const before = (a, b) => a.x + a.width < b.x;
      const above = (a, b) => a.y + a.height + 30 < b.y;
      const apart = boxes.every((a) =>
        boxes.every((b) => a === b || before(a, b) || before(b, a) || above(a, b) || above(b, a)),
      );
      return apart && wires.every((picks, at) => picks.every((pick) => before(boxes[pick % (at + 1)], boxes[at + 1])));
    }),
    { seed: 1 },
  );
});

test("schema 1 links, sizes as objects and nodes with no place are read", () => {
  const nodes = [
    { id: 1, type: "Blank", pos: { 0: 5, 1: 6 }, size: { 0: 70, 1: 80 }, widgets_values: [8] },
    { id: "b", type: "Invert", inputs: [{ name: "image", link: 4 }] },
  ];
  const { graph, compiled } = loadWorkflow(
    { version: 1, nodes, links: [{ id: 4, origin_id: 1, origin_slot: "0", target_id: "b" }] },
    catalog,
  );
  expect(inputsOf(compiled).b).toEqual({ image: ["1", 0] });
  expect(graph.layout.nodes[1]).toEqual({ x: 5, y: 6, width: 70, height: 80 });
  expect(graph.layout.nodes.b.y).toBeGreaterThan(86);
});

test.each([
  [{ name: "package" }, /not a ComfyUI workflow/],
  [{}, /no workflow/],
  [{ nodes: ["a"] }, /Entry 1 of "nodes"/],
  [ui([node(1, "Blank"), node(1, "Blank")]), /Two nodes have the id 1/],
  [{ version: 2, nodes: [] }, /schema 2/],
  [{ ...blank(8), note: "hello" }, /entry "note"/],
])("what is not a sound workflow is refused, case %#", (document, cause) => {
  expect(() => loadWorkflow(document, catalog)).toThrow(cause);
});

test("a workflow with any part replaced is clearly refused, or gives a sound graph", () => {
  const inner = subgraph("s", { size: "INT" }, [node(1, "Blank", [8], { width: [-10] })], [1]);
  const instance = node(2, "s", [16], {}, { properties: { proxyWidgets: [["1", "width"]] } });
  const whole = ui(
    [instance, node(3, "Reroute", [], { "": [2] }), node(4, "SaveImage", ["%Blank.width%"], { images: [3] })],
    [inner],
  );
  const places = (value) =>
    value && typeof value === "object"
      ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
      : [];
  const junk = fc.constantFrom(
    null,
    -1,
    -10,
    2,
    1.5,
    NaN,
    2n ** 64n,
    "",
    "s",
    "__proto__",
    "constructor",
    true,
    [],
    [[]],
    {},
    { toString: 1 },
  );
  fc.assert(
    fc.property(fc.nat(), junk, (pick, value) => {
      const document = structuredClone(whole);
      const all = places(document);
      const [holder, key] = all[pick % all.length];
      holder[key] = value;
      let loaded: ReturnType<typeof loadWorkflow>;
      try {
        loaded = loadWorkflow(document, catalog);
      } catch (error) {
        expect(error).toBeInstanceOf(WorkflowError);
        return;
      }
      expect(exportWorkflow(parseGraph(stored(loaded.graph)), catalog).nodes).toHaveLength(
        Object.keys(loaded.graph.nodes).length,
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});
