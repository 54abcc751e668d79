import type { Box } from "@gesso/graph-core";
import { boundsOf } from "../graph/framing.ts";
import { BADGE_RADIUS, type CanvasView, type NodeView, type Point, type Sign, type Wire } from "../graph/view.ts";
import { wireEnds } from "../graph/wire-ends.ts";
import { pointsAlong } from "../graph/wire-path.ts";
import { BoxGrid } from "./box-grid.ts";
import { TAB } from "./make-room.ts";

/** Between a node and the first wire that goes round it, and between one such wire and the next. */
const CLEARANCE = 18;
const LANE = 12;
const MOST_LANES = 6;
/** A badge keeps this far from nodes, with their sockets, and from other badges. */
const BADGE_ROOM = BADGE_RADIUS + 7;

/** What lies in the wires' way. */
interface Field {
  nodes: BoxGrid<NodeView>;
  /** By a wire's sign, the nodes that it never met. */
  strangers: Record<"added" | "removed", BoxGrid<NodeView>>;
  /** How many wires pass above or below a node. */
  lanes: Map<string, number>;
}

/**
 * Leads each added wire round the removed nodes in its way, and each removed wire round the added ones, or it would
 * seem to come from a node that it never met. Then gives each changed wire a badge, where one has room.
 */
export function routeWires(view: CanvasView): CanvasView {
  const byId = new Map(view.nodes.map((node) => [node.id, node]));
  const boxes = view.nodes.map(withTab);
  const signed = (sign: Sign) => new BoxGrid(boxes.filter(({ change }) => change?.sign === sign));
  const field: Field = {
    nodes: new BoxGrid(boxes),
    strangers: { added: signed("removed"), removed: signed("added") },
    lanes: new Map(),
  };
  const taken = new BoxGrid<Box>(boxes);
  const wires = view.wires.map((wire): Wire => {
    const ends = wire.change && wire.change !== "none" && wireEnds(wire, byId);
    if (!ends) return wire;
    const via = wire.via.length > 0 ? wire.via : detour(wire, ends, field);
    const points = pointsAlong([ends[0], ...via, ends[1]]);
    const badge = fromTheMiddle(points).find((point) => !taken.hit(around(point, BADGE_ROOM)));
    if (badge) taken.add(around(badge, BADGE_RADIUS));
    return { ...wire, via, badge };
  });
  return { ...view, wires };
}

/** The way above or below the strangers that a wire crosses, whichever is hidden less, and then whichever is shorter. */
function detour({ change }: Wire, [start, end]: [Point, Point], { nodes, strangers, lanes }: Field): Point[] {
  if (change !== "added" && change !== "removed") return [];
  const straight = pointsAlong([start, end]);
  const crossed = over(straight, strangers[change]);
  if (crossed.length === 0) return [];
  // Once it has left its line, it may as well clear the other nodes on it.
  const spans = [crossed, over(straight.slice(1, -1), nodes)].map(boundsOf);
  const turns = spans.flatMap((span) => [-1, 1].map((direction) => ({ ...span, direction })));
  const ways = turns.map(({ x, y, width, height, direction }) => {
    const key = `${direction} ${crossed[0]?.id}`;
    const gap = CLEARANCE + LANE * ((lanes.get(key) ?? 0) % MOST_LANES);
    const level = direction < 0 ? y - gap : y + height + gap;
    const via = [x, x + width].filter((at) => start.x < at && at < end.x).map((at) => ({ x: at, y: level }));
    const points = pointsAlong([start, ...via, end]);
    const climb = Math.abs(level - start.y) + Math.abs(level - end.y);
    return { key, via, points, cost: climb + 100 * over(points, nodes).length };
  });
  const [best] = ways
    .filter(({ points }) => over(points, strangers[change]).length < crossed.length)
    .sort((a, b) => a.cost - b.cost);
  if (best) lanes.set(best.key, (lanes.get(best.key) ?? 0) + 1);
  return best?.via ?? [];
}

/** For each point that is hidden, the node that hides it. */
function over(points: Point[], grid: BoxGrid<NodeView>): NodeView[] {
  return points.flatMap((point) => grid.hit(around(point, 0)) ?? []);
}

function fromTheMiddle(points: Point[]): Point[] {
  const distance = (at: number) => Math.abs(at - (points.length - 1) / 2);
  return [...points.entries()].sort(([a], [b]) => distance(a) - distance(b)).map(([, point]) => point);
}

function withTab(node: NodeView): NodeView {
  return node.change?.sign ? { ...node, y: node.y - TAB, height: node.height + TAB } : node;
}

function around({ x, y }: Point, radius: number): Box {
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
}
