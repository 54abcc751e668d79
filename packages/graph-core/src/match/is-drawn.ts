import type { Graph } from "../graph/graph.ts";

/** Whether a graph comes from ComfyUI's editor, which always saves fields of its own, and was not laid out from a prompt. */
export function isDrawn(graph: Graph): boolean {
  return [graph, ...Object.values(graph.subgraphs)].some(
    ({ carried, layout, nodes }) =>
      carried || layout.groups.length > 0 || Object.values(nodes).some((node) => node.carried),
  );
}
