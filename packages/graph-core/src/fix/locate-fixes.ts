import type { Catalog } from "../catalog/catalog.ts";
import type { FlatNode } from "../compile/expand-subgraphs.ts";
import { traceGraph } from "../compile/trace-graph.ts";
import { holderKey, isValueFeed } from "../compile/trace-inputs.ts";
import type { Graph, GraphNode } from "../graph/graph.ts";
import { append, getOwn } from "../json/records.ts";
import type { Limits } from "../limits.ts";
import type { Fix } from "./fix.ts";

/** A change to one node of a canvas. */
export interface Edit {
  id: string;
  /** The node as the catalog resolves it. */
  node: GraphNode;
  fix: Fix;
}

/**
 * Turns fixes by flat id into edits by canvas: a subgraph's id, or null for the root. A subgraph is edited for all its
 * instances. A path is respelled at each stop from the widget to the primitive or the promoted widget that feeds it.
 */
export function locateFixes(
  graph: Graph,
  fixes: readonly Fix[],
  catalog: Catalog,
  limits: Limits,
): Map<string | null, Edit[]> {
  const { nodes, feeds } = traceGraph(graph, catalog, limits);
  const byFlatId = new Map(nodes.map((at) => [at.flatId, at]));
  const holders = new Map(
    feeds.filter(isValueFeed).map(({ at, spec, from }) => [holderKey({ at, input: spec.name }), from]),
  );
  const edits = new Map<string | null, Edit[]>();
  const add = ({ id, node, scope }: FlatNode, fix: Fix) =>
    append(edits, scope.instance?.node.class ?? null, { id, node, fix });
  for (const fix of fixes) {
    const at = byFlatId.get(fix.node);
    if (at && fix.kind !== "respell") add(at, fix);
    if (!at || fix.kind !== "respell") continue;
    const holder = holders.get(holderKey({ at, input: fix.input }));
    if (holder?.held.value !== fix.from) continue;
    add(at, fix);
    if (holder.at !== at) add(holder.at, { ...fix, input: holder.input });
    let inner = { at, input: fix.input };
    for (
      let instance = at.scope.instance;
      instance && inner.at.scope !== holder.at.scope;
      instance = instance.scope.instance
    ) {
      const link = getOwn(inner.at.node.inputs, inner.input)?.link;
      inner = { at: instance, input: instance.shape.inputs[link?.output ?? -1]?.name ?? "" };
      add(instance, { ...fix, input: inner.input });
    }
  }
  return edits;
}
