import { expect, test } from "vitest";
import { exportWorkflow } from "../export/export-workflow.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { catalog, catalogWithout } from "../testing/catalog.ts";
import { brief, inputsOf, load, node, subgraph, ui } from "../testing/ui-workflow.ts";

const blank = subgraph("blank", { size: "INT" }, [node(1, "Blank", [8], { width: [-10] })], [1]);
const inputs = (nodes, subgraphs) => inputsOf(load(nodes, subgraphs).compiled);
const proxies = (...proxyWidgets) => ({ properties: { proxyWidgets } });

test("an outer wire beats the instance's value, which beats the inner one", () => {
  const nodes = [
    node(1, "PrimitiveInt", [5]),
    node(2, "blank", [16], { size: [1] }),
    node(3, "blank", [16]),
    node(4, "blank"),
  ];
  expect(inputs(nodes, [blank])).toMatchObject({
    "2:1": { width: ["1", 0] },
    "3:1": { width: 16 },
    "4:1": { width: 8 },
  });
});

test("nested instances get flat ids that map back to their source", () => {
  const outer = subgraph("outer", { side: "INT" }, [node(7, "blank", [16], { size: [-10] })], [7]);
  const { compiled } = load([node(5, "outer", [32]), node(6, "Invert", [], { image: [5] })], [outer, blank]);
  expect(inputsOf(compiled)).toEqual({ "5:7:1": { width: 32 }, 6: { image: ["5:7:1", 0] } });
  expect(compiled.sources["5:7:1"]).toEqual({ path: ["5", "7"], node: "1" });
});

test("proxy widgets become inputs of the subgraph, with values in the proxies' order", () => {
  const inner = subgraph(
    "s",
    { seed: "INT" },
    [node(1, "Sampler", [1, "fixed", 5, "euler", false], { seed: [-10] })],
    [1],
  );
  const { graph, compiled } = load(
    [node(2, "s", [30, 99, null], {}, proxies(["1", "steps"], ["-1", "seed"], ["1", "method"]))],
    [inner],
  );
  expect(graph.nodes[2].inputs).toEqual({ seed: { value: 99 }, steps: { value: 30 }, method: { value: "euler" } });
  expect(inputsOf(compiled)["2:1"]).toMatchObject({ seed: 99, steps: 30, method: "euler" });
});

test("a promoted primitive feeds all its widgets", () => {
  const nodes = [
    node(1, "PrimitiveNode", [24]),
    node(2, "Blank", [8], { width: [1] }),
    node(3, "Blank", [9], { width: [1] }),
  ];
  const made = inputs([node(4, "s", [], {}, proxies(["1", "value"]))], [subgraph("s", {}, nodes, [2])]);
  expect(made).toEqual({ "4:2": { width: 24 }, "4:3": { width: 24 } });
});

test("promoted values of an unresolved node survive an export", () => {
  const sockets = { inputs: [{ name: "radius", type: "INT", widget: { name: "radius" }, link: 1 }] };
  const nodes = [
    node(1, "Glow", [3, "fixed", 9], { radius: [-10] }, sockets),
    node(2, "Blank", [8], { width: [-10, 1] }),
  ];
  const file = ui([node(3, "s")], [subgraph("s", { radius: "INT", size: "INT" }, nodes, [1])]);
  const { graph } = loadWorkflow(file, catalogWithout("Glow"));
  graph.nodes[3].inputs.size.value = 16;
  const { compiled } = loadWorkflow(exportWorkflow(graph, catalogWithout("Glow")), catalog);
  expect(inputsOf(compiled)).toEqual({ "3:1": { seed: 3, radius: 9 }, "3:2": { width: 16 } });
});

test("an input may go straight to an output", () => {
  const nodes = [node(1, "Blank", [8]), node(2, "s", [], { image: [1] }), node(3, "Invert", [], { image: [2] })];
  expect(inputs(nodes, [subgraph("s", { image: "IMAGE" }, [], [-10])])[3]).toEqual({ image: ["1", 0] });
});

test("a muted instance hides its contents at the root, but nested it only warns", () => {
  const outer = subgraph("outer", {}, [node(7, "blank", [16], {}, { mode: 2 })], [7]);
  const { compiled } = load([node(4, "blank", [16], {}, { mode: 2 }), node(5, "outer")], [outer, blank]);
  expect(Object.keys(compiled.prompt)).toEqual(["5:7:1"]);
  expect(brief(compiled.findings)).toEqual(["warning nested_instance_runs 5:7"]);
});

test("recursion, depth and size are refused before anything is expanded", () => {
  const tower = (levels, copies) =>
    Array.from({ length: levels }, (_, at) =>
      subgraph(
        `s${at}`,
        {},
        Array.from({ length: copies }, (_, id) => node(id, `s${at + 1}`)),
        [0],
      ),
    );
  expect(() => load([node(1, "s")], [subgraph("s", {}, [node(1, "s")], [1])])).toThrow(/"s" contains itself/);
  expect(() => load([node(1, "s0")], tower(33, 1))).toThrow(/nested 33 deep/);
  expect(() => load([node(1, "s0")], tower(30, 9))).toThrow(/more than 20000 nodes/);
});
