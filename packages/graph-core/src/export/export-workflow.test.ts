import fc from "fast-check";
import { expect, test } from "vitest";
import { parseGraph } from "../graph/parse-graph.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { catalog, catalogWithout } from "../testing/catalog.ts";
import { brief, inputsOf, load, node, stored, subgraph, ui } from "../testing/ui-workflow.ts";
import { exportFindings } from "./export-findings.ts";
import { exportWorkflow } from "./export-workflow.ts";

const reopen = (graph, known = catalog) =>
  loadWorkflow(stored(exportWorkflow(parseGraph(stored(graph)), known)), catalog);

test("any workflow comes back with the same prompt, and is stable from then on", () => {
  const inner = subgraph(
    "s",
    { image: "IMAGE", size: "INT" },
    [node(1, "Blank", [8], { width: [-10, 1] }), node(2, "Invert", [], { image: [-10] })],
    [2],
  );
  const kinds = [
    (id, from) => node(id, "Sampler", [2n ** 64n - 1n, "randomize", id, "heun", true], { steps: [from] }),
    (id, from) => node(id, "Batch", [], { "images.image0": [from], "images.image2": [0] }),
    (id, from) => node(id, "Reroute", [], { "": [from] }),
    (id, from) => node(id, "s", [id], { image: [from] }),
    (id) => node(id, "Resize", ["size", id, 2, false]),
    (id) => node(id, "PrimitiveNode", [id, "increment"]),
    (id) => node(id, "Text", ["{a|b} \\{c"]),
    (id) => node(id, "Note", ["hello"]),
  ];
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.constantFrom(0, 0, 2, 4))), (picks) => {
      const nodes = picks.map(([make, from, mode], at) => ({ ...make(at + 1, from % (at + 1)), mode }));
      const first = load([node(0, "Blank", [8]), ...nodes], [inner]);
      const second = reopen(first.graph);
      expect(second.compiled).toEqual(first.compiled);
      expect(reopen(second.graph).graph).toEqual(second.graph);
    }),
    { seed: 1 },
  );
});

test("looks, groups, reroute dots and unknown fields are kept", () => {
  const look = {
    title: "Mine",
    color: "#123",
    bgcolor: "#456",
    flags: { collapsed: true, pinned: true },
    shape: 2,
    properties: { ver: "1" },
  };
  const file = {
    ...ui([node(1, "Blank", [8, "newer"], {}, look), node(2, "Invert", [], { image: [1] })]),
    groups: [{ id: 3, title: "G", bounding: [1, 2, 3, 4], color: "#789", font_size: 24, flags: {} }],
    extra: {
      ds: { scale: 2 },
      reroutes: [{ id: 1, pos: [5, 5], linkIds: [1] }],
      linkExtensions: [{ id: 1, parentId: 1 }],
    },
    future: [1],
  };
  const exported = exportWorkflow(loadWorkflow(file, catalog).graph, catalog);
  expect(exported).toMatchObject({
    groups: file.groups,
    extra: file.extra,
    future: [1],
    links: [[1, 1, 0, 2, 0, "IMAGE"]],
  });
  expect(exported.nodes[0]).toMatchObject({ ...look, widgets_values: [8, "newer"], outputs: [{ links: [1] }] });
});

test("a pack's node exports where its pack is unknown, whenever it was imported", () => {
  const [file, poor] = [ui([node(1, "Glow", [3, "fixed", 9])]), catalogWithout("Glow")];
  for (const known of [catalog, poor]) {
    expect(inputsOf(reopen(loadWorkflow(file, known).graph, poor).compiled)).toEqual({ 1: { seed: 3, radius: 9 } });
  }
});

test("a value on a socket moves into a primitive node", () => {
  const { graph } = loadWorkflow({ 1: { class_type: "Show", inputs: { source: 5 } } }, catalog);
  expect(inputsOf(reopen(graph).compiled)).toEqual({ 1: { source: ["2", 0] }, 2: { value: 5 } });
  expect(exportFindings(graph, catalog)).toEqual([]);
});

test("values that the editor could not hold are named", () => {
  const prompt = {
    1: { class_type: "Mystery", inputs: { size: 5 } },
    2: { class_type: "Show", inputs: { source: { a: 1 } } },
  };
  expect(brief(exportFindings(loadWorkflow(prompt, catalog).graph, catalog))).toEqual([
    "error missing_node_type 1",
    "error literal_for_link 2",
  ]);
});
