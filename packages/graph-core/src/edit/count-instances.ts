import type { Graph } from "../graph/graph.ts";
import { readSheet } from "./check-connection.ts";
import type { EditContext } from "./edit.ts";
import { prefixesOf } from "./trail.ts";

/** In how many places the open canvas runs, and so how many an edit of it changes. The root counts as one. */
export function countInstances(graph: Graph, context: EditContext): number {
  return prefixesOf(readSheet(graph, context)).length;
}
