import { type Catalog, findClass } from "../catalog/catalog.ts";
import { mapValues } from "../json/records.ts";
import { readWidgets } from "../widgets/read-widgets.ts";
import type { Canvas, Graph, GraphNode } from "./graph.ts";

/** The node with its saved values named, if it was unresolved and this catalog has its class. */
export function resolveNode(node: GraphNode, catalog: Catalog): GraphNode {
  const nodeClass = node.unresolved && findClass(catalog, node.class);
  return nodeClass ? readWidgets(node, nodeClass).node : node;
}

/** The graph with every node resolved that this catalog can resolve. */
export function resolveNodes(graph: Graph, catalog: Catalog): Graph {
  const resolve = <T extends Canvas>(canvas: T): T =>
    Object.values(canvas.nodes).some((node) => node.unresolved)
      ? { ...canvas, nodes: mapValues(canvas.nodes, (node) => resolveNode(node, catalog)) }
      : canvas;
  return { ...resolve(graph), subgraphs: mapValues(graph.subgraphs, resolve) };
}
