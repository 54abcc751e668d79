import { expect, test } from "vitest";
import { copySelection, countInstances, NEW_SOCKET } from "../edit.ts";
import { SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { Bench, only } from "../testing/bench.ts";
import { load, node } from "../testing/ui-workflow.ts";

const at = { x: 0, y: 0 };
const wrap = (bench, ...ids) => bench.do({ type: "makeSubgraph", selection: only(...ids), name: "Part" });

/** Text (#1) feeds instance #4, which holds Sampler (#2) and feeds SaveImage (#3). The instance is open. */
function wrapped() {
  const bench = new Bench("Text", "Sampler", "SaveImage");
  bench.chain("positive", "images");
  wrap(bench, 2);
  bench.path = ["4"];
  return bench;
}

test("a subgraph gets a socket for each wire that crosses its edge", () => {
  const bench = wrapped();
  expect(bench.canvas).toMatchObject({ inputs: [{ name: "positive" }], outputs: [{ name: "IMAGE" }] });
  expect([bench.prompt["4:2"].inputs.positive, bench.prompt[3].inputs.images]).toEqual([
    ["1", 0],
    ["4:2", 0],
  ]);
});

test("nodes that move inside a subgraph move in every instance of it", () => {
  const bench = wrapped();
  bench.path = [];
  bench.add(bench.graph.nodes[4].class);
  bench.path = ["4"];
  expect(countInstances(bench.graph, bench.context)).toBe(2);
  expect(wrap(bench, 2).moved).toEqual({ "4:2": "4:6:2", "5:2": "5:6:2" });
});

test("unpacking one of two instances takes its promoted values, and the definition goes with the last", () => {
  const bench = wrapped();
  bench.do({ type: "promote", node: "2", input: "steps" });
  bench.path = [];
  bench.add(bench.graph.nodes[4].class);
  bench.set(5, "steps", 7);
  expect(bench.do({ type: "unpack", node: "5" }).moved).toEqual({ "5:2": "6" });
  expect(bench.do({ type: "unpack", node: "4" }).moved).toEqual({ "4:2": "2" });
  expect([bench.inputs(2).steps, bench.inputs(6).steps, bench.graph.subgraphs]).toEqual([
    { value: 20 },
    { value: 7 },
    {},
  ]);
});

test("a widget that is demoted keeps what its instance showed", () => {
  const bench = wrapped();
  bench.do({ type: "promote", node: "2", input: "steps" });
  bench.path = [];
  bench.set(4, "steps", 7);
  bench.path = ["4"];
  bench.do({ type: "demote", node: "2", input: "steps" });
  expect([bench.inputs(2).steps, Object.keys(bench.graph.nodes[4].inputs)]).toEqual([{ value: 7 }, ["positive"]]);
});

test("a promoted text sends what it sent before, or is refused", () => {
  const bench = new Bench("Text");
  wrap(bench, 1);
  bench.path = ["2"];
  bench.set(1, "text", "{red|blue}");
  expect(() => bench.do({ type: "promote", node: "1", input: "text" })).toThrow("has {a|b} choices");
  bench.set(1, "text", "red/* or blue */");
  bench.do({ type: "promote", node: "1", input: "text" });
  expect(bench.prompt["2:1"].inputs.text).toBe("red");
});

test("sockets are added by wiring, and the wires after one that is removed stay right", () => {
  const bench = wrapped();
  bench.wire(SUBGRAPH_INPUTS, 2, "model", 1);
  bench.wire(bench.add("Blank"), SUBGRAPH_OUTPUTS, NEW_SOCKET);
  bench.path = [];
  bench.wire(4, 3, "images", 1);
  bench.wire(bench.add("Loader"), 4, "model");
  bench.path = ["4"];
  for (const side of ["inputs", "outputs"]) bench.do({ type: "removeSocket", side, index: 0 });
  bench.do({ type: "renameSocket", side: "inputs", index: 0, label: "base" });
  expect(bench.canvas.inputs).toEqual([{ name: "model", type: "MODEL", label: "base" }]);
  expect([bench.prompt["4:2"].inputs.model, bench.prompt[3].inputs.images]).toEqual([
    ["6", 0],
    ["4:5", 0],
  ]);
  expect(bench.prompt["4:2"].inputs.positive).toBeUndefined();
});

test("a subgraph cannot be added inside itself", () => {
  const bench = wrapped();
  expect(() => bench.add(bench.graph.nodes[4].class)).toThrow('"Part" cannot go inside itself');
});

test("a copy of a subgraph that has since changed comes back as it was, under new ids", () => {
  const bench = wrapped();
  const fragment = copySelection(bench.graph, bench.graph, only(4));
  bench.set(2, "steps", 7);
  bench.path = [];
  bench.do({ type: "insert", fragment, at });
  expect([bench.prompt["4:2"].inputs.steps, bench.prompt["6:5"].inputs.steps]).toEqual([7, 20]);
});

test("a wire may leave an instance and come back, unless that closes a loop inside", () => {
  const bench = new Bench("Blank", "Invert", "Invert", "SaveImage");
  bench.chain("image", "image", "images");
  wrap(bench, 1, 3);
  bench.do({ type: "disconnect", at: { side: "input", node: "5", input: "image" } });
  bench.wire(2, 5, "image");
  expect(() => bench.wire(5, 2, "image", 1)).toThrow("a loop");
});

test("a primitive goes with the widgets that it feeds, and cannot be split", () => {
  const bench = new Bench("PrimitiveNode", "Blank", "Blank");
  for (const id of [2, 3]) bench.wire(1, id, "width");
  expect(() => wrap(bench, 2)).toThrow("feeds nodes on both sides");
  expect(Object.keys(wrap(bench, 2, 3).graph.nodes)).toEqual(["4"]);
});

test("what Use Everywhere sent into a new subgraph becomes a wire", () => {
  const bench = new Bench();
  const loader = node(1, "Loader", ["base.safetensors"]);
  const sender = node(2, "Anything Everywhere", [], { anything: [1, 0, "MODEL"] });
  bench.graph = load([loader, sender, node(3, "Sampler", [1, "fixed", 20, "euler"])]).graph;
  wrap(bench, 2, 3);
  expect(bench.prompt["4:3"].inputs.model).toEqual(["1", 0]);
});

test("an instance stops showing the preview of a node that is deleted inside it", () => {
  const bench = wrapped();
  const proxyWidgets = [["2", "$$canvas-image-preview"]];
  bench.graph.nodes[4].carried = { properties: { proxyWidgets } };
  bench.do({ type: "delete", selection: only(2) });
  expect(bench.graph.nodes[4].carried.properties.proxyWidgets).toEqual([]);
});

test("an edit inside a duplicate leaves the original alone, at any depth", () => {
  const bench = wrapped();
  wrap(bench, 2);
  bench.path = [];
  const [copy] = bench.do({ type: "duplicate", selection: only(4), by: at }).added.nodes;
  bench.path = [copy];
  bench.path.push(...Object.keys(bench.canvas.nodes));
  const [sampler] = Object.keys(bench.canvas.nodes);
  bench.set(sampler, "steps", 7);
  expect(["4:5:2", [...bench.path, sampler].join(":")].map((id) => bench.prompt[id].inputs.steps)).toEqual([20, 7]);
});

test("a widget is not demoted while its instances differ in it", () => {
  const bench = wrapped();
  bench.do({ type: "promote", node: "2", input: "steps" });
  bench.path = [];
  bench.set(bench.add(bench.graph.nodes[4].class), "steps", 7);
  bench.path = ["4"];
  expect(() => bench.do({ type: "demote", node: "2", input: "steps" })).toThrow("differ in steps");
});

test("a bypassed instance is not unpacked, alone or with others, if its nodes would pass on other wires", () => {
  const bench = new Bench("Blank", "Invert", "Blank", "SaveImage");
  bench.wire(1, 2, "image");
  bench.wire(3, 4, "images");
  wrap(bench, 2, 3);
  bench.do({ type: "mode", nodes: ["5"], mode: "bypassed" });
  const unpack = { type: "unpack", node: "5" };
  for (const edit of [unpack, { type: "batch", label: "unpack", edits: [unpack] }])
    expect(() => bench.do(edit)).toThrow("Stop bypassing it first");
});

test("a muted instance comes out wholly muted", () => {
  const bench = new Bench("Blank", "Invert", "SaveImage");
  bench.chain("image", "images");
  bench.do({ type: "mode", nodes: ["2"], mode: "bypassed" });
  wrap(bench, 2);
  bench.do({ type: "mode", nodes: ["4"], mode: "muted" });
  bench.do({ type: "unpack", node: "4" });
  expect(bench.prompt[3].inputs.images).toBeUndefined();
});
