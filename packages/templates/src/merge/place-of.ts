import type { Canvas, Graph } from "@gesso/graph-core";
import { getOwn } from "@gesso/graph-core";
import type { Place } from "@gesso/graph-core/compare";

/** Where the node of a flat id is drawn. */
export function placeOf(graph: Graph, flatId: string): Place | undefined {
  // A graph that was drawn from a prompt has flat ids for its own.
  if (Object.hasOwn(graph.nodes, flatId)) return { subgraph: null, node: flatId };
  const path = flatId.split(":");
  const node = path.pop() ?? "";
  let [subgraph, canvas]: [string | null, Canvas | undefined] = [null, graph];
  for (const instance of path) {
    subgraph = getOwn(canvas?.nodes ?? {}, instance)?.class ?? "";
    canvas = getOwn(graph.subgraphs, subgraph);
  }
  return getOwn(canvas?.nodes ?? {}, node) && { subgraph, node };
}

/** The node that is drawn at a place. */
export function nodeAt(graph: Graph, { subgraph, node }: Place) {
  const canvas: Canvas | undefined = subgraph === null ? graph : getOwn(graph.subgraphs, subgraph);
  return getOwn(canvas?.nodes ?? {}, node);
}
