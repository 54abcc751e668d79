import type { Canvas, Graph } from "../graph/graph.ts";
import { asId, type Json } from "../json/json.ts";

/** The highest whole number among some ids of every canvas, or 0. ComfyUI counts new ids on from it. */
export function highestId(graph: Graph, idsOf: (canvas: Canvas) => (Json | undefined)[]): number {
  const ids = [graph, ...Object.values(graph.subgraphs)].flatMap(idsOf).map((id) => Number(asId(id)));
  return ids.filter((id) => Number.isInteger(id) && id < 2 ** 50).reduce((most, id) => Math.max(most, id), 0);
}
