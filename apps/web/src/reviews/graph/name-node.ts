import { type Catalog, type Graph, getOwn } from "@gesso/graph-core";
import type { Place } from "@gesso/graph-core/compare";

/** A node's name, as in `KSampler (#3)`, and its inputs. Undefined if the graph has no such node. */
export function nameNode(graph: Graph, catalog: Catalog, { subgraph, node }: Place) {
  const canvas = subgraph === null ? graph : getOwn(graph.subgraphs, subgraph);
  const found = canvas && getOwn(canvas.nodes, node);
  if (!found) return undefined;
  const title =
    getOwn(canvas.layout.nodes, node)?.title ??
    getOwn(graph.subgraphs, found.class)?.name ??
    getOwn(catalog.classes, found.class)?.title ??
    found.class;
  return { name: `${title} (#${node})`, inputs: Object.keys(found.inputs) };
}
