import {
  type Canvas,
  type Catalog,
  describeNode,
  type Graph,
  type GraphNode,
  getOwn,
  type Json,
  type Subgraph,
} from "@gesso/graph-core";
import { NEW_SOCKET, resolveNode, Shapes } from "@gesso/graph-core/edit";
import { boundaryNodes } from "../../graph/view-canvas.ts";
import type { FaceFacts } from "./view-face.ts";

/** What the graph alone says of a node. */
export type GraphFacts = Omit<FaceFacts, "marks" | "wired" | "layout">;

/** Describes a node for editing. A promoted widget that holds no value of its own shows the one inside. */
export function nodeFacts(
  canvas: Canvas,
  id: string,
  node: GraphNode,
  from: { graph: Graph; catalog: Catalog },
): GraphFacts {
  const { graph, catalog } = from;
  const shapes = new Shapes(graph.subgraphs, catalog);
  const resolved = resolveNode(node, catalog);
  const description = describeNode(canvas, id, graph, catalog);
  const shownValue = (of: GraphNode, name: string, depth: number): Json | undefined => {
    const own = getOwn(of.inputs, name)?.value;
    const subgraph = getOwn(graph.subgraphs, of.class);
    if (own !== undefined || !subgraph || depth === 0) return own;
    const inner = shapes.promotions(subgraph)[subgraph.inputs.findIndex((input) => input.name === name)];
    return inner && shownValue(inner.node, inner.spec.name, depth - 1);
  };
  const inputs = description.inputs.map((input) =>
    input.widget && input.value === undefined ? { ...input, value: shownValue(resolved, input.name, 32) } : input,
  );
  return {
    id,
    node,
    description: { ...description, inputs },
    specs: resolved.unresolved ? [] : shapes.of(resolved).inputs,
  };
}

/** A subgraph's inputs and outputs as two nodes, each with a spare socket that adds one. */
export function boundaryFacts(subgraph: Subgraph): Omit<FaceFacts, "marks" | "wired">[] {
  const spare = { name: NEW_SOCKET, type: "*" };
  const withSpares = {
    ...subgraph,
    inputs: [...subgraph.inputs, { ...spare, label: "Add input" }],
    outputs: [...subgraph.outputs, { ...spare, label: "Add output" }],
  };
  return boundaryNodes(withSpares, Object.values(subgraph.layout.nodes)).map((facts) => ({ ...facts, specs: [] }));
}
