import { WorkflowError } from "../finding.ts";
import { getOwn } from "../json/records.ts";
import { type Limits, pastLimit, tooManyNodes } from "../limits.ts";
import { walkUpstream } from "../validate/walk-upstream.ts";
import type { Canvas, Graph } from "./graph.ts";

/** The ids of a graph's subgraphs, each after those that it contains, and the loops among them. */
export function subgraphOrder({ subgraphs }: Graph) {
  const inside = (id: string) => Object.values(getOwn(subgraphs, id)?.nodes ?? {}).map((node) => node.class);
  return walkUpstream(Object.keys(subgraphs), (id) => inside(id).filter((name) => Object.hasOwn(subgraphs, name)));
}

/** Why a graph's subgraphs cannot be expanded, if they cannot. It counts without expanding them. */
export function checkNesting(graph: Graph, limits: Limits): WorkflowError | undefined {
  const { reached, cycles } = subgraphOrder(graph);
  const looped = getOwn(graph.subgraphs, cycles[0]?.[0] ?? "");
  if (cycles.length > 0 && looped) {
    return new WorkflowError(
      "recursive_subgraph",
      `The subgraph "${looped.name}" contains itself. Remove the inner copy.`,
    );
  }
  const sizes = new Map<string, { nodes: number; depth: number }>();
  const measure = (canvas: Canvas | undefined) => {
    const size = { nodes: 0, depth: 0 };
    for (const node of Object.values(canvas?.nodes ?? {})) {
      const inner = sizes.get(node.class);
      size.nodes += 1 + (inner?.nodes ?? 0);
      if (inner) size.depth = Math.max(size.depth, inner.depth + 1);
    }
    return size;
  };
  for (const id of reached) sizes.set(id, measure(getOwn(graph.subgraphs, id)));
  const { nodes, depth } = measure(graph);
  if (depth > limits.subgraphDepth) {
    const cause = `Subgraphs are nested ${depth} deep, and the limit is ${limits.subgraphDepth}`;
    return pastLimit("subgraphDepth", cause, "Unpack some of them");
  }
  return nodes > limits.nodes ? tooManyNodes(limits) : undefined;
}

export { tooManyNodes };
