import { type Canvas, type Catalog, compileAnyway, DEFAULT_LIMITS, type Graph } from "@gesso/graph-core";
import type { Wiring } from "../wiring.ts";

/** A graph compiled as far as it goes and with one node in it: if that is muted or bypassed, everything is turned on. */
export function awakeWiring(graph: Graph, node: string, catalog: Catalog): Wiring {
  const asItIs = compileAnyway(graph, catalog, DEFAULT_LIMITS);
  if (Object.hasOwn(asItIs.prompt, node)) return { ...asItIs, catalog };
  const subgraphs = Object.fromEntries(Object.entries(graph.subgraphs).map(([id, inner]) => [id, awake(inner)]));
  return { ...compileAnyway({ ...awake(graph), subgraphs }, catalog, DEFAULT_LIMITS), catalog };
}

function awake<T extends Canvas>(canvas: T): T {
  const nodes = Object.entries(canvas.nodes).map(([id, { mode: _off, ...node }]) => [id, node]);
  return { ...canvas, nodes: Object.fromEntries(nodes) };
}
