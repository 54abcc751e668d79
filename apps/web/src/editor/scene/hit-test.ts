import type { Box } from "@gesso/graph-core";
import type { Point } from "@gesso/graph-core/edit";
import { holds } from "@gesso/graph-core/edit";
import { grown } from "../../graph/framing.ts";
import { SIZE } from "../../graph/view.ts";
import { pointsAlong } from "../../graph/wire-path.ts";
import {
  DOT_RADIUS,
  type Field,
  GROUP_TITLE,
  type Jack,
  jackPoint,
  type Scene,
  type SceneDot,
  type SceneNode,
  type SceneWire,
} from "./scene.ts";

/** What is at a point of the canvas. `before` is the next dot along a wire. */
export type Hit =
  | { kind: "jack"; node: SceneNode; jack: Jack }
  | { kind: "node"; node: SceneNode; part: "title" | "corner" | "body"; field?: Field }
  | { kind: "dot"; dot: SceneDot }
  | { kind: "wire"; wire: SceneWire; before: string | undefined }
  | { kind: "group"; group: number; part: "title" | "corner" }
  | { kind: "space" };

const JACK_REACH = 10;
const CORNER = 14;
/** Below this zoom a node is too small to aim at a part of it. */
const PARTS_ZOOM = 0.25;

/** Finds the frontmost thing at a point. It needs no element, so it works on nodes that are only painted. */
export function hitTest(scene: Scene, at: Point, zoom: number): Hit {
  for (const node of [...scene.nodes.values()].reverse()) {
    const hit = holds(grown(node, JACK_REACH), at) && hitNode(node, at, zoom >= PARTS_ZOOM);
    if (hit) return hit;
  }
  const reach = Math.max(5, 4 / zoom);
  const dot = scene.dots.findLast(({ x, y }) => Math.hypot(x - at.x, y - at.y) <= DOT_RADIUS + reach);
  if (dot) return { kind: "dot", dot };
  for (const [group, box] of [...scene.groups.entries()].reverse()) {
    if (!holds(box, at)) continue;
    if (isAtCorner(box, at, Math.max(CORNER * 1.5, 10 / zoom))) return { kind: "group", group, part: "corner" };
    if (at.y < box.y + Math.max(GROUP_TITLE, 8 / zoom)) return { kind: "group", group, part: "title" };
  }
  for (const wire of scene.wires.toReversed()) {
    if (!holds(grown(wire.box, reach), at)) continue;
    const stretch = wire.points.findIndex((_, from) => passes(wire.points.slice(from, from + 2), at, reach));
    if (stretch >= 0) return { kind: "wire", wire, before: wire.dots[stretch] };
  }
  return { kind: "space" };
}

function hitNode(node: SceneNode, at: Point, hasParts: boolean): Hit | undefined {
  const { inputs, outputs, fields, collapsed, kind } = node.face;
  const distance = (jack: Jack) => {
    const { x, y } = jackPoint(node, jack);
    return Math.max(Math.abs(x - at.x), Math.abs(y - at.y));
  };
  // A collapsed node's sockets are all in one place, so none can be told from another.
  const jack = hasParts && !collapsed && [...inputs, ...outputs].find((each) => distance(each) <= JACK_REACH);
  if (jack) return { kind: "jack", node, jack };
  if (!holds(node, at)) return undefined;
  const y = at.y - node.y;
  if (kind === "reroute") return { kind: "node", node, part: "body" };
  if (y < SIZE.title) return { kind: "node", node, part: "title" };
  if (hasParts && kind !== "boundary" && isAtCorner(node, at, CORNER)) return { kind: "node", node, part: "corner" };
  const field = fields.find((each) => y >= each.y - SIZE.gap / 2 && y < each.y + each.height + SIZE.gap / 2);
  return { kind: "node", node, part: "body", field };
}

function isAtCorner({ x, y, width, height }: Box, at: Point, size: number): boolean {
  return at.x > x + width - size && at.y > y + height - size;
}

function passes(ends: Point[], at: Point, reach: number): boolean {
  return pointsAlong(ends).some((to, index, points) => {
    const from = points[index - 1] ?? to;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const along = ((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy || 1);
    const t = Math.min(Math.max(along, 0), 1);
    return Math.hypot(from.x + t * dx - at.x, from.y + t * dy - at.y) <= reach;
  });
}
