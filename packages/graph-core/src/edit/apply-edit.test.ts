import { describe, expect, test } from "vitest";
import { readCatalog } from "../catalog/read-catalog.ts";
import { compile } from "../compile/compile.ts";
import { readDocument } from "../document/read-document.ts";
import {
  checkConnection,
  copySelection,
  everythingOn,
  looseWire,
  outerBox,
  readCopied,
  withContents,
  writeCopied,
} from "../edit.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { Bench, only } from "../testing/bench.ts";
import { catalog, catalogWithout, objectInfo } from "../testing/catalog.ts";
import { node, ui } from "../testing/ui-workflow.ts";

const at = { x: 0, y: 0 };

describe("a new node", () => {
  test("has its defaults, its seed's control, and a signature if it is a pack's", () => {
    const { nodes } = new Bench("Sampler", "Glow").graph;
    expect(nodes[1]).toEqual({
      class: "Sampler",
      inputs: {
        seed: { value: 0, control: "randomize" },
        steps: { value: 20 },
        method: { value: "euler" },
        tiled: { value: false },
      },
    });
    expect(nodes[2].signature.inputs.map(({ name }) => name)).toEqual(["seed", "radius"]);
  });

  test("takes the first file that the chosen backend lists", () => {
    const bench = new Bench("Loader");
    bench.backend = readCatalog({
      Loader: { input: { required: { ckpt_name: [["theirs.safetensors"]] } }, output: [] },
    });
    bench.add("Loader");
    expect([1, 2].map((id) => bench.inputs(id).ckpt_name.value)).toEqual(["base.safetensors", "theirs.safetensors"]);
  });

  test("has an id that no subgraph uses, and that was not just deleted", () => {
    const bench = new Bench("Blank", "Invert");
    bench.do({ type: "makeSubgraph", selection: only(1, 2), name: "Part" });
    expect(bench.add("Blank")).toBe("4");
    bench.lastNodeId = 9;
    expect(bench.add("Blank")).toBe("10");
  });
});

test("an edit shares all that it does not touch, and one that changes nothing returns the same graph", () => {
  const bench = new Bench("Sampler", "Blank");
  const before = bench.graph;
  const set = bench.set(1, "steps", 5).graph;
  expect([set.layout === before.layout, set.nodes[2] === before.nodes[2]]).toEqual([true, true]);
  expect(bench.set(1, "steps", 5).graph).toBe(set);
  const moved = bench.do({ type: "move", selection: only(1), by: { x: 5, y: 0 } }).graph;
  expect([moved.nodes === set.nodes, moved.layout.nodes[2] === set.layout.nodes[2]]).toEqual([true, true]);
});

describe("a wire is refused with the reason", () => {
  const why = (bench, from, to, input) =>
    checkConnection(
      bench.graph,
      { from: { node: String(from), output: 0 }, to: { node: String(to), input } },
      bench.context,
    );

  test("for the wrong type, for itself and for a loop", () => {
    const bench = new Bench("Loader", "Invert", "Invert");
    bench.wire(2, 3, "image");
    expect(why(bench, 1, 2, "image")).toBe("Invert (#2) · image takes IMAGE, but this wire carries MODEL.");
    expect(why(bench, 2, 2, "image")).toBe("A node cannot be wired to itself.");
    expect(() => bench.wire(3, 2, "image")).toThrow("a loop: Invert (#3) already depends on Invert (#2)");
  });

  test("for what a reroute leads on to", () => {
    const bench = new Bench("Loader", "Reroute", "Invert");
    bench.wire(2, 3, "image");
    expect(bench.graph.nodes[2].signature.outputs[0].type).toBe("IMAGE");
    expect(why(bench, 1, 2, "")).toContain("leads on to Invert (#3) · image");
  });

  test("for inputs that must match", () => {
    const matched = ["COMFY_MATCHTYPE_V3", { template: { template_id: "any", allowed_types: "*" } }];
    const Switch = {
      input: { required: { a: matched, b: matched } },
      output: ["COMFY_MATCHTYPE_V3"],
      output_matchtypes: ["any"],
    };
    const bench = new Bench("Blank", "Loader", "Sampler");
    bench.catalog = readCatalog({ ...objectInfo, Switch });
    bench.add("Switch");
    bench.wire(1, 4, "a");
    expect(why(bench, 2, 4, "b")).toContain("a already has IMAGE");
    expect(why(bench, 4, 3, "model")).toContain("takes MODEL, but this wire carries IMAGE");
    expect(why(bench, 2, 4, "a")).toBeUndefined();
  });
});

test("a loose wire is offered the sockets that fit it", () => {
  const bench = new Bench("Blank", "Invert", "Sampler", "SaveImage");
  bench.wire(2, 4, "images");
  const { landings } = looseWire(bench.graph, { side: "output", node: "1", output: 0 }, bench.context);
  expect(landings.map(({ label, replaces }) => [label, replaces])).toEqual([
    ["Invert (#2) · image", false],
    ["SaveImage (#4) · images", true],
  ]);
});

test("a primitive adopts its first widget, refuses another kind, and leaves its value behind", () => {
  const bench = new Bench("PrimitiveNode", "Sampler", "Blank", "Invert");
  bench.wire(1, 2, "steps");
  expect(bench.inputs(1)).toEqual({ value: { value: 20, control: "fixed" } });
  expect(() => bench.wire(1, 2, "method")).toThrow("takes COMBO, but this primitive holds INT");
  expect(() => bench.wire(1, 4, "image")).toThrow("only feeds widgets");
  bench.wire(1, 3, "width");
  bench.set(1, "value", 32);
  bench.do({ type: "disconnect", at: { side: "output", node: "1", output: 0 } });
  expect([bench.inputs(1), bench.inputs(2).steps, bench.inputs(3).width]).toEqual([{}, { value: 32 }, { value: 32 }]);
});

test("a Get stands for the wire into its Set, and takes its type", () => {
  const bench = new Bench("Blank", "SetNode", "GetNode", "Invert");
  bench.wire(1, 2, "*");
  bench.set(2, "name", "ground");
  bench.set(3, "name", "ground");
  expect(bench.graph.nodes[3].signature.outputs[0].type).toBe("IMAGE");
  bench.wire(3, 4, "image");
  expect(bench.prompt[4].inputs.image).toEqual(["1", 0]);
});

test("a dynamic combo's children come and go with their defaults", () => {
  const bench = new Bench("Resize");
  bench.set(1, "sharp", true);
  bench.set(1, "mode", "size");
  expect(bench.prompt[1].inputs).toEqual({ mode: "size", "mode.width": 0, "mode.height": 0, sharp: true });
});

test("a CustomCombo grows options, and sends the index of its choice", () => {
  const bench = new Bench("CustomCombo");
  for (const [input, value] of Object.entries({ option1: "ink", option2: "oil", choice: "oil" }))
    bench.set(1, input, value);
  expect(bench.prompt[1].inputs).toEqual({ choice: "oil", index: 1, option1: "ink", option2: "oil", option3: "" });
});

test("a dynamic slot's children are there while it is wired", () => {
  const slot = [
    "COMFY_DYNAMICSLOT_V3",
    { slotType: "IMAGE", inputs: { required: { amount: ["INT", { default: 3 }] } } },
  ];
  const bench = new Bench("Blank");
  bench.catalog = readCatalog({ ...objectInfo, Mix: { input: { optional: { over: slot } }, output: [] } });
  bench.add("Mix");
  bench.wire(1, 2, "over");
  expect(bench.inputs(2)["over.amount"]).toEqual({ value: 3 });
  bench.do({ type: "delete", selection: only(1) });
  expect(bench.inputs(2)).toEqual({});
});

test("autogrow members close up, with their dots, and say what they are now called", () => {
  const bench = new Bench("Blank", "Blank", "Batch");
  bench.wire(1, 3, "images.image0");
  bench.wire(2, 3, "images.image1");
  bench.do({ type: "reroute", to: { node: "3", input: "images.image1" }, at });
  const { renamed, graph } = bench.do({ type: "delete", selection: only(1) });
  expect(bench.prompt[3].inputs).toEqual({ "images.image0": ["2", 0] });
  expect(renamed).toEqual([{ node: "3", input: "images.image1", to: "images.image0" }]);
  expect(graph.layout.reroutes[1].feeds).toEqual([{ node: "3", input: "images.image0" }]);
});

test("literal text stays literal while that makes a difference", () => {
  const bench = new Bench();
  bench.graph = loadWorkflow({ 1: { class_type: "Text", inputs: { text: "{a|b}" } } }, catalog).graph;
  bench.set(1, "text", "{a|b} // c");
  expect(bench.prompt[1].inputs.text).toBe("{a|b} // c");
  bench.set(1, "text", "plain");
  expect(bench.inputs(1).text).toEqual({ value: "plain" });
});

test("an unresolved node keeps its values through wiring and copying", () => {
  const bench = new Bench();
  bench.catalog = catalogWithout("Glow");
  const glow = node(1, "Glow", [7, "fixed", 9], {}, { outputs: [{ name: "IMAGE", type: "IMAGE" }] });
  bench.graph = loadWorkflow(ui([glow, node(2, "Invert")]), bench.catalog).graph;
  bench.wire(1, 2, "image");
  bench.do({ type: "duplicate", selection: only(1), by: at });
  expect(() => bench.set(3, "radius", 1)).toThrow("keeps its saved values");
  expect(compile(bench.graph, catalog).prompt[3].inputs).toEqual({ seed: 7, radius: 9 });
});

test("deleting joins up the wires that ran through, and a dot goes with its last wire", () => {
  const bench = new Bench("Blank", "Invert", "Invert", "SaveImage");
  bench.chain("image", "image", "images");
  const to = { node: "4", input: "images" };
  bench.do({ type: "reroute", to, at });
  bench.do({ type: "reroute", to, at, before: "1" });
  bench.do({ type: "delete", selection: { ...only(2, 3), reroutes: ["1"] } });
  expect(bench.prompt[4].inputs.images).toEqual(["1", 0]);
  expect(bench.graph.layout.reroutes).toEqual({ 2: { ...at, feeds: [to] } });
  expect(bench.do({ type: "disconnect", at: { side: "input", ...to } }).graph.layout.reroutes).toBeUndefined();
});

test("App mode forgets a node that is deleted", () => {
  const bench = new Bench("Blank", "Blank");
  bench.graph = {
    ...bench.graph,
    carried: {
      extra: {
        linearData: {
          inputs: [
            [1, "width"],
            [2, "width"],
          ],
          outputs: [1],
        },
      },
    },
  };
  bench.do({ type: "delete", selection: only(1) });
  expect(bench.graph.carried.extra.linearData).toEqual({ inputs: [[2, "width"]], outputs: [] });
});

test("a copy keeps the wires within it, those from outside only if asked, and reads back from the clipboard", () => {
  const bench = new Bench("Blank", "Invert", "SaveImage");
  bench.chain("image", "images");
  bench.set(3, "filename_prefix", "é 猫");
  const fragment = copySelection(bench.graph, bench.graph, only(2, 3));
  const { html } = writeCopied(fragment, catalog);
  expect(readCopied(html)).toEqual(fragment);
  expect(loadWorkflow(readDocument(html), catalog).compiled.prompt[3].inputs).toEqual(bench.prompt[3].inputs);
  bench.do({ type: "insert", fragment, at });
  bench.do({ type: "insert", fragment, at, keepInputs: true });
  expect([4, 5, 6].map((id) => bench.prompt[id].inputs)).toMatchObject([{}, { images: ["4", 0] }, { image: ["1", 0] }]);
  expect(bench.inputs(4)).toEqual({});
});

test("tidying runs from left to right, overlaps nothing, and keeps a group round its own nodes", () => {
  const bench = new Bench("Blank", "Invert", "Invert", "SaveImage", "Note");
  bench.chain("image", "image", "images");
  bench.do({ type: "move", selection: only(2, 3), by: { x: -3000, y: 0 } });
  bench.do({ type: "group", title: "Middle", box: { x: -3100, y: -100, width: 600, height: 600 } });
  const { graph } = bench.do({ type: "tidy" });
  const boxes = everythingOn(graph).nodes.map((id) => outerBox(graph.layout.nodes[id]));
  for (const [left, right] of [
    [4, 0],
    [0, 1],
    [1, 2],
    [2, 3],
  ])
    expect(boxes[left].x + boxes[left].width).toBeLessThan(boxes[right].x);
  expect(withContents(graph, { ...only(), groups: [0] }).nodes).toEqual(["2", "3"]);
  expect(bench.do({ type: "tidy" }).graph).toBe(graph);
});
