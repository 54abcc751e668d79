import type { Box } from "@gesso/graph-core";
import { boundsOf } from "../graph/framing.ts";
import { type NodeView, SIZE } from "../graph/view.ts";
import type { Era } from "./comparison.ts";
import type { Entry } from "./entry.ts";
import { TAB } from "./make-room.ts";
import { ghostId, type StageView } from "./view-stage.ts";

/** How much of a node's empty body is worth a place in the frame. */
const SLACK = 120;
const TALL = 480;
/** In the order of their claim to the opening frame. */
const LEADING = ["added", "removed", "changed"] as const;

/** The node to mark for an entry, and what to frame: that node, then those it was rewired to. With no entry, every change. */
export function aim(
  { view, origins }: StageView,
  entry: Pick<Entry, Era> | undefined,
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
  const changed = LEADING.flatMap((sign) =>
    view.nodes.filter(({ change }) => change?.sign === sign).map(({ id }) => id),
  );
  const subjects = new Set(focus === undefined ? changed : own);
  const wired = view.wires
    .filter(({ change, from, to }) => change !== "none" && (subjects.has(from.node) || subjects.has(to.node)))
    .flatMap(({ from, to }) => [from.node, to.node]);
  const nodes = new Map(view.nodes.map((node) => [node.id, node]));
  return { focus, shot: [...subjects, ...wired].flatMap((id) => nodes.get(id) ?? []).flatMap(worthFraming) };
}

/**
 * A node's box with its tab, and without the room that it keeps for a picture. Of a tall one the changed rows come
 * first, in case it does not fit.
 */
export function worthFraming({ x, y, width, height, widgets, inputs, outputs }: NodeView): Box[] {
  const ends = [...widgets.map((widget) => widget.y + widget.height), ...[...inputs, ...outputs].map((port) => port.y)];
  const used = ends.reduce((most, end) => Math.max(most, end), SIZE.title);
  const whole = { x, y: y - TAB, width, height: Math.min(height, used + SLACK) + TAB };
  const rows = widgets.flatMap((row) => (row.change ? { x, y: y + row.y, width, height: row.height } : []));
  return used > TALL && rows.length > 0 ? [boundsOf(rows), whole] : [whole];
}
