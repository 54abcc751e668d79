import type { Canvas, Graph, Reroute } from "../graph/graph.ts";
import { compact, getOwn, mapValues, unlessEmpty } from "../json/records.ts";
import { dotsInUse } from "./dots.ts";
import type { Selection } from "./edit.ts";
import { definitionsInUse } from "./settle.ts";

/**
 * Some things on a canvas as a graph of their own, with the subgraphs that they use. A wire from a node that is left
 * behind stays in it, for `keepInputs`. Only what is listed is taken, and the dots on the wires between: see `withContents`.
 */
export function copySelection(graph: Graph, canvas: Canvas, selection: Selection): Graph {
  const ids = new Set(selection.nodes);
  const nodes = pick(canvas.nodes, ids);
  const isInner = (node: string, input: string) => {
    const link = getOwn(getOwn(nodes, node)?.inputs ?? {}, input)?.link;
    return link && Object.hasOwn(nodes, link.node);
  };
  const dots = mapValues(canvas.layout.reroutes ?? {}, (dot): Reroute => {
    const feeds = dot.feeds?.filter(({ node, input }) => isInner(node, input));
    return compact({ ...dot, feeds: feeds && unlessEmpty(feeds) });
  });
  const layout = compact({
    nodes: pick(canvas.layout.nodes, ids),
    groups: canvas.layout.groups.filter((_, index) => selection.groups.includes(index)),
    reroutes: unlessEmpty(pick(dots, dotsInUse(dots))),
  });
  return { nodes, layout, subgraphs: pick(graph.subgraphs, definitionsInUse({ ...graph, nodes })) };
}

function pick<T>(record: Record<string, T>, keys: Set<string>): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([key]) => keys.has(key)));
}
