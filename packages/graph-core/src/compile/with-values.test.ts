import { expect, test } from "vitest";
import { exportWorkflow } from "../export/export-workflow.ts";
import { loadWorkflow } from "../import/load-workflow.ts";
import { catalog } from "../testing/catalog.ts";
import { inputsOf, load, node, stored, subgraph } from "../testing/ui-workflow.ts";
import { valueSources, withValues } from "./with-values.ts";

const width = (id, value) => ({ node: id, input: "width", value });
const reopened = (graph) => inputsOf(loadWorkflow(exportWorkflow(graph, catalog), catalog).compiled);
const fanOut = () =>
  load([node(1, "PrimitiveNode", [8]), node(2, "Blank", [8], { width: [1] }), node(3, "Blank", [8], { width: [1] })])
    .graph;

test("a shared value goes back into its primitive, and the given graph is untouched", () => {
  const graph = fanOut();
  expect(withValues(graph, [width("2", 16), width("3", 16)], catalog).nodes).toEqual({
    ...graph.nodes,
    1: { ...graph.nodes[1], inputs: { value: { value: 16 } } },
  });
  expect(graph).toEqual(fanOut());
});

test("an input that parts from the others is unwired", () => {
  expect(reopened(withValues(fanOut(), [width("2", 16)], catalog))).toEqual({ 2: { width: 16 }, 3: { width: 8 } });
});

test("a promoted value changes on its instance alone", () => {
  const { graph } = load(
    [node(2, "s", [8]), node(3, "s", [8])],
    [subgraph("s", { size: "INT" }, [node(1, "Blank", [4], { width: [-10] })], [1])],
  );
  const changed = withValues(graph, [width("3:1", 16)], catalog);
  expect(changed.subgraphs).toEqual(graph.subgraphs);
  expect(reopened(changed)).toEqual({ "2:1": { width: 8 }, "3:1": { width: 16 } });
  expect(valueSources(graph, catalog)(width("3:1"))).toEqual({ path: [], node: "3", input: "size" });
});

test("a value inside a subgraph does not change its other instances", () => {
  const definitions = [subgraph("s", {}, [node(1, "Blank", [4])], [1]), subgraph("t", {}, [node(5, "s")], [5])];
  const { graph } = load([node(2, "t"), node(3, "t"), node(4, "s")], definitions);
  expect(reopened(stored(withValues(graph, [width("3:5:1", 16), width("4:1", 32)], catalog)))).toEqual({
    "2:5:1": { width: 4 },
    "3:5:1": { width: 16 },
    "4:1": { width: 32 },
  });
});

test("a run's text opens as that text, braces and all", () => {
  const { graph } = load([
    node(1, "PrimitiveNode", ["{a|b}"]),
    node(2, "Text", [""], { text: [1] }),
    node(3, "Text", ["x"]),
  ]);
  const values = ["2", "3"].map((id) => ({ node: id, input: "text", value: "{a|b}" }));
  const { compiled } = loadWorkflow(exportWorkflow(withValues(graph, values, catalog), catalog), catalog);
  expect(inputsOf(compiled)).toEqual({ 2: { text: "{a|b}" }, 3: { text: "{a|b}" } });
  expect(compiled.variables).toEqual([]);
});
