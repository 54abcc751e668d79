import { expect, test } from "vitest";
import { load, node, stored } from "../testing/ui-workflow.ts";
import { parseGraph } from "./parse-graph.ts";

test.each([
  ['graph.nodes["1"].mode must be one of muted, bypassed', (graph) => Object.assign(graph.nodes[1], { mode: 2 })],
  [
    'inputs["width"] has the unknown field "vaule"',
    (graph) => Object.assign(graph.nodes[1].inputs.width, { vaule: 2 }),
  ],
  ['inputs["width"] must be an object', (graph) => Object.assign(graph.nodes[1].inputs, { width: 2 })],
  ["link.output is missing", (graph) => Object.assign(graph.nodes[1].inputs.width, { link: { node: "2" } })],
  ['graph.layout.nodes["1"] is missing', (graph) => Object.assign(graph.layout, { nodes: {} })],
])("an edit by hand is refused: %s", (message, edit) => {
  const graph = stored(load([node(1, "Blank", [8])]).graph);
  edit(graph);
  expect(() => parseGraph(graph)).toThrow(message);
});
