import type { Box } from "@gesso/graph-core";
import { boundsOf, overlap } from "../graph/framing.ts";
import { BADGE_RADIUS, type CanvasView, type NodeView, type Point, type Wire } from "../graph/view.ts";
import { wireEnds } from "../graph/wire-ends.ts";
import { pointsAlong } from "../graph/wire-path.ts";
import { TAB } from "./make-room.ts";

/** Between a node and the first wire that goes round it, and between one such wire and the next. */
const CLEARANCE = 18;
const LANE = 12;
const MOST_LANES = 6;
/** A badge keeps this far from nodes, with their sockets, and from other badges. */
const BADGE_ROOM = BADGE_RADIUS + 7;
const NEVER_MET = { added: "removed", removed: "added" } as const;

/**
 * Leads each added wire round the removed nodes in its way, and each removed wire round the added ones, or it would
 * seem to come from a node that it never met. Then gives each changed wire a badge, where one has room.
 */
export function routeWires(view: CanvasView): CanvasView {
  const byId = new Map(view.nodes.map((node) => [node.id, node]));
  const boxes = view.nodes.map(withTab);
  const lanes = new Map<string, number>();
  const badges: Box[] = [];
  const wires = view.wires.map((wire): Wire => {
    const ends = wire.change && wire.change !== "none" && wireEnds(wire, byId);
    if (!ends) return wire;
    const via = wire.via.length > 0 ? wire.via : detour(wire, ends, { boxes, lanes });
    const points = pointsAlong([ends[0], ...via, ends[1]]);
    const reach = boundsOf(points.map((point) => around(point, BADGE_ROOM)));
    const taken = [boxes, badges].flatMap((list) => list.filter((box) => overlap(box, reach)));
    const badge = fromTheMiddle(points).find((point) => !taken.some((box) => overlap(box, around(point, BADGE_ROOM))));
    if (badge) badges.push(around(badge, BADGE_RADIUS));
    return { ...wire, via, badge };
  });
  return { ...view, wires };
}

/** The way above or below the strangers that a wire crosses, whichever is hidden less, and then whichever is shorter. */
function detour(
  { change }: Wire,
  [start, end]: [Point, Point],
  { boxes, lanes }: { boxes: NodeView[]; lanes: Map<string, number> },
): Point[] {
  if (change !== "added" && change !== "removed") return [];
  const between = boxes.filter(({ x, width }) => x < end.x && start.x < x + width);
  const straight = pointsAlong([start, end]);
  const strangers = between.filter((box) => box.change?.sign === NEVER_MET[change]);
  const crossed = strangers.filter((box) => countUnder(straight, [box]) > 0);
  if (crossed.length === 0) return [];
  // Once it has left its line, it may as well clear the other nodes on it.
  const spans = [crossed, between.filter((box) => countUnder(straight, [box]) > 0)].map(boundsOf);
  const turns = spans.flatMap((span) => [-1, 1].map((direction) => ({ ...span, direction })));
  const ways = turns.map(({ x, y, width, height, direction }) => {
    const key = `${direction} ${crossed[0]?.id}`;
    const gap = CLEARANCE + LANE * ((lanes.get(key) ?? 0) % MOST_LANES);
    const level = direction < 0 ? y - gap : y + height + gap;
    const via = [x, x + width].filter((at) => start.x < at && at < end.x).map((at) => ({ x: at, y: level }));
    const points = pointsAlong([start, ...via, end]);
    const climb = Math.abs(level - start.y) + Math.abs(level - end.y);
    return { key, via, points, cost: climb + 100 * countUnder(points, between) };
  });
  const [best] = ways
    .filter(({ points }) => countUnder(points, strangers) < countUnder(straight, strangers))
    .sort((a, b) => a.cost - b.cost);
  if (best) lanes.set(best.key, (lanes.get(best.key) ?? 0) + 1);
  return best?.via ?? [];
}

function countUnder(points: Point[], boxes: Box[]): number {
  return points.filter((point) => boxes.some((box) => overlap(box, around(point, 0)))).length;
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
