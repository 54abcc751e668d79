import { expect, test } from "vitest";
import { add, all, LINE, mergeEdits, remove, set, wire } from "../testing/merging.ts";
import { node, subgraph, ui } from "../testing/ui-workflow.ts";

const inner = [
  node(5, "Text", ["cat"]),
  node(6, "Text", ["dog"]),
  node(7, "Sampler", [7, "fixed", 20, "euler"], { seed: [-10, 0], steps: [-10, 1], positive: [5] }),
];
const FILE = ui(
  [node(1, "inner", [8, 30]), node(2, "SaveImage", ["out"], { images: [1] })],
  [subgraph("inner", { seed: "INT", steps: "INT" }, inner, [7])],
);

const inside = (edit) => (graph) => edit(graph.subgraphs.inner);
const promoteText = (id, value) => (graph) => {
  const { inputs } = graph.subgraphs.inner;
  inside(wire(id, "text", -10, inputs.push({ name: "text", type: "STRING" }) - 1))(graph);
  set(1, "text", value)(graph);
};
function dropSeed(graph) {
  graph.subgraphs.inner.inputs.shift();
  delete graph.subgraphs.inner.nodes[7].inputs.seed.link;
  delete graph.nodes[1].inputs.seed;
  inside(wire(7, "steps", -10, 0))(graph);
}

/** Makes a subgraph of the text and the sampler of `LINE`, with the text promoted. */
function wrap(graph) {
  const { 1: text, 2: sampler } = graph.nodes;
  const outputs = [{ name: "image", type: "IMAGE", link: { node: "2", output: 0 } }];
  graph.subgraphs.inner = {
    name: "Inner",
    nodes: { 1: text, 2: sampler },
    layout: { nodes: {}, groups: [] },
    inputs: [{ name: "text", type: "STRING" }],
    outputs,
  };
  all(
    remove(1, 2),
    add(9, "inner", { text: text.inputs.text.value }),
    wire(3, "image", 9),
    inside(wire(1, "text", -10)),
  )(graph);
}

test("edits follow their nodes into a subgraph, and onto a widget that it promotes", () => {
  const { inputs } = mergeEdits(LINE, wrap, all(set(2, "steps", 28), set(1, "text", "a fox")));
  expect(inputs).toMatchObject({ "9:1": { text: "a fox" }, "9:2": { steps: 28 } });
});

test("a new wire from a node that went into a subgraph is a conflict", () => {
  const edits = [all(wrap, set(4, "filename_prefix", "ours")), add(5, "Show", { source: [1] })];
  expect(mergeEdits(LINE, ...edits).places).toEqual(["dangling 5 source"]);
  expect(mergeEdits(LINE, ...edits, { prefer: "theirs" }).inputs).toMatchObject({
    5: { source: ["1", 0] },
    4: { filename_prefix: "ours" },
  });
});

test("two inputs that were promoted under one name stay two", () => {
  const { inputs, graph } = mergeEdits(FILE, promoteText(5, "fox"), promoteText(6, "owl"));
  expect(inputs).toMatchObject({ "1:5": { text: "fox" }, "1:6": { text: "owl" } });
  expect(graph.subgraphs.inner.inputs.map(({ name }) => name)).toEqual(["seed", "steps", "text", "text_1"]);
});

test("a wire from a subgraph's input keeps to it when another input is removed", () => {
  const { inputs } = mergeEdits(FILE, dropSeed, inside(all(add(8, "Blank", { width: 1 }), wire(8, "width", -10, 1))));
  expect(inputs).toMatchObject({ "1:7": { seed: 7, steps: 30 }, "1:8": { width: 30 } });
});

test("an edit to a promoted value conflicts with the removal of its input", () => {
  const edits = [dropSeed, set(1, "seed", 99)];
  expect(mergeEdits(FILE, ...edits).places).toEqual(["value 1:7 seed"]);
  expect(["ours", "theirs"].map((prefer) => mergeEdits(FILE, ...edits, { prefer }).inputs["1:7"].seed)).toEqual([
    7, 99,
  ]);
});

test.each([
  ["with its definition", all(remove(1), (graph) => delete graph.subgraphs.inner)],
  ["though its definition stays", remove(1)],
])("an edit inside a subgraph conflicts with the removal of its instance, %s", (_, removal) => {
  const edits = [removal, inside(set(5, "text", "fox"))];
  expect(mergeEdits(FILE, ...edits).conflicts).toMatchObject([{ kind: "removed", node: "1:5" }]);
  expect(mergeEdits(FILE, ...edits, { prefer: "theirs" }).inputs).toMatchObject({
    "1:5": { text: "fox" },
    2: { images: ["1:7", 0] },
  });
  expect(Object.keys(mergeEdits(FILE, ...edits, { prefer: "ours" }).inputs)).toEqual(["2"]);
});

test("new nodes on different canvases do not share an id", () => {
  const { inputs } = mergeEdits(FILE, add(8, "Blank", { width: 1 }), inside(add(8, "Blank", { width: 2 })));
  expect(inputs).toMatchObject({ 8: { width: 1 }, "1:9": { width: 2 } });
});

test("a circle through a subgraph is found", () => {
  const through = subgraph(
    "inner",
    { image: "IMAGE" },
    [node(5, "Blank", [8]), node(6, "Invert", [], { image: [5] })],
    [6],
  );
  const file = ui([node(1, "inner"), node(2, "Invert", [], { image: [1] })], [through]);
  const edits = [wire(1, "image", 2), inside(wire(6, "image", -10))];
  expect(mergeEdits(file, ...edits).conflicts).toMatchObject([{ kind: "cycle" }]);
  expect(mergeEdits(file, ...edits, { prefer: "ours" }).inputs["1:6"]).toEqual({ image: ["1:5", 0] });
});

test("an edit to a promoted value follows it back when the subgraph is unpacked", () => {
  function unpack(graph) {
    Object.assign(graph.nodes, graph.subgraphs.inner.nodes);
    Object.assign(graph.nodes[7].inputs, graph.nodes[1].inputs);
    all(remove(1), wire(2, "images", 7))(graph);
    graph.subgraphs = {};
  }
  expect(mergeEdits(FILE, unpack, set(1, "steps", 44)).inputs[7]).toMatchObject({ seed: 8, steps: 44 });
  expect(Object.keys(mergeEdits(FILE, unpack, remove(2)).inputs)).toEqual(["5", "6", "7"]);
});

test("an edit inside a subgraph conflicts with the unpacking of one of its instances", () => {
  const blank = subgraph("inner", {}, [node(5, "Blank", [64])], [5]);
  const savers = [1, 2].map((id) => node(id + 2, "SaveImage", [`out${id}`], { images: [id] }));
  const file = ui([node(1, "inner"), node(2, "inner"), ...savers], [blank]);
  const edits = [all(remove(2), add(6, "Blank", { width: 64 }), wire(4, "images", 6)), inside(set(5, "width", 8))];
  expect(mergeEdits(file, ...edits).places).toEqual(["overridden 1:5 null"]);
  expect(mergeEdits(file, ...edits, { prefer: "theirs" }).inputs).toMatchObject({
    "1:5": { width: 8 },
    6: { width: 8 },
  });
  expect(mergeEdits(file, ...edits, { prefer: "ours" }).inputs).toMatchObject({
    "1:5": { width: 8 },
    6: { width: 64 },
  });
});

test("a choice that a later one undoes says so", () => {
  const edits = [
    all(wrap, wire(4, "images", 9)),
    all(add(5, "Show", { source: [1] }), add(6, "Invert", { image: [3] }), wire(4, "images", 6)),
  ];
  const choices = Object.fromEntries(
    mergeEdits(LINE, ...edits).conflicts.map(({ id, kind }) => [id, kind === "link" ? "ours" : "theirs"]),
  );
  const { conflicts, inputs } = mergeEdits(LINE, ...edits, { choices });
  expect(conflicts.map(({ kind, overruled }) => [kind, overruled])).toEqual([
    ["link", true],
    ["dangling", undefined],
  ]);
  expect(inputs[4].images).toEqual(["6", 0]);
});
