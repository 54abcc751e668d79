import type { Box } from "@gesso/graph-core";
import type { Era } from "./comparison.ts";
import type { Entry } from "./entry.ts";
import { ghostId, type StageView } from "./view-stage.ts";

/** Includes the tab above a node. */
const TAB = 28;

/** The node to mark for an entry, and what to frame: that node, then what took part. With no entry, every change. */
export function aim(
  { view, origins }: StageView,
  entry: Pick<Entry, "before" | "after"> | undefined,
): { focus: string | undefined; shot: Box[] } {
  const idOf = (era: Era) => {
    const { subgraph = null, node = null } = entry?.[era] ?? {};
    if (node === null) return [];
    return [ghostId({ subgraph, node }), node].filter((id) => {
      const origin = origins.get(id);
      return origin?.era === era && origin.place.subgraph === subgraph;
    });
  };
  const own = [...idOf("after"), ...idOf("before")];
  const [focus] = own;
  const wired = view.wires
    .filter(({ change, from, to }) => change !== "none" && (own.includes(from.node) || own.includes(to.node)))
    .flatMap(({ from, to }) => [from.node, to.node]);
  const changed = view.nodes.filter(({ change }) => change?.sign).map(({ id }) => id);
  const nodes = new Map(view.nodes.map((node) => [node.id, node]));
  const ids = focus === undefined ? changed : [...own, ...wired];
  const shot = ids
    .flatMap((id) => nodes.get(id) ?? [])
    .map(({ x, y, width, height }) => ({ x, y: y - TAB, width, height: height + TAB }));
  return { focus, shot };
}
