import type { Box } from "@gesso/graph-core";
import type { Conflict, Side } from "@gesso/graph-core/compare";
import { aim, worthFraming } from "../diff/aim.ts";
import type { DiffModel } from "../diff/diff-model.ts";
import type { Stage } from "../diff/pairing.ts";
import { commonShift } from "../diff/place-ghosts.ts";
import { type StageView, viewStage } from "../diff/view-stage.ts";
import { MIN_ZOOM } from "../graph/framing.ts";
import type { Point } from "../graph/view.ts";

/** What one side's canvas shows of a conflict. */
export interface SideAim {
  model: DiffModel;
  stage: Stage;
  drawn: StageView;
  focus: string | undefined;
  shot: Box[];
  leastZoom: number | undefined;
  /** Takes a point of this canvas to the same point of ours. */
  offset: Point;
}

/** A wire's source matters more than reading the values, but the wire must still be made out. */
const WIRE_ZOOM = 0.26;
/** The end of a source that has its sockets, for when not all of it fits. */
const SOCKET_END = { width: 150, height: 110 };

/** Aims both sides' cameras at one frame: the node in dispute with its new sources or, if there is none, every change. */
export function aimSides(models: Record<Side, DiffModel>, conflict: Conflict): Record<Side, SideAim> {
  const [ours, theirs] = [look(models.ours, conflict, "ours"), look(models.theirs, conflict, "theirs")];
  const offset = offsetBetween(ours, theirs);
  const shifted = (boxes: Box[], by: 1 | -1) =>
    boxes.map((box) => ({ ...box, x: box.x + by * offset.x, y: box.y + by * offset.y }));
  const isAimed = ours.focus !== undefined || theirs.focus !== undefined;
  const both = (pick: (side: typeof ours) => Box[]) => [...pick(ours), ...shifted(pick(theirs), 1)];
  const sources = both((side) => side.sources);
  const ends = sources.map(({ x, y, width }) => ({ x: x + width - SOCKET_END.width, y, ...SOCKET_END }));
  const shot = isAimed ? [...both((side) => side.own), ...ends, ...sources] : both((side) => side.changed);
  const leastZoom = !isAimed ? MIN_ZOOM : sources.length > 0 ? WIRE_ZOOM : undefined;
  const aimed = ({ model, stage, drawn, focus }: typeof ours) => ({ model, stage, drawn, focus, leastZoom });
  return {
    ours: { ...aimed(ours), shot, offset: { x: 0, y: 0 } },
    theirs: { ...aimed(theirs), shot: shifted(shot, -1), offset },
  };
}

function look(model: DiffModel, conflict: Conflict, side: Side) {
  const before = conflict.base.place ?? null;
  const after = conflict[side].place ?? (before && model.pairing.partner("before", before)) ?? null;
  const stage = before || after ? model.stageOf({ before, after }) : model.openingStage();
  const drawn = viewStage(model, stage);
  const { focus } = aim(drawn, { before, after });
  const nodes = new Map(drawn.view.nodes.map((node) => [node.id, node]));
  const node = focus === undefined ? undefined : nodes.get(focus);
  const port = node?.inputs.find(({ name }) => name === conflict.input)?.id;
  // An instance calls the input by another name than the node inside.
  const isDisputed = (id: string) => (port === undefined ? conflict.kind === "link" : id === port);
  const sources = drawn.view.wires
    .filter(({ change, to }) => change === "added" && to.node === focus && isDisputed(to.port))
    .flatMap(({ from }) => nodes.get(from.node) ?? []);
  const own = node ? worthFraming(node) : [];
  return {
    model,
    stage,
    drawn,
    focus,
    changed: drawn.view.nodes.filter(({ change }) => change?.sign).flatMap(worthFraming),
    node,
    own,
    sources: sources.flatMap((each) => worthFraming(each).slice(-1)),
  };
}

/** By the node in dispute, or else by the nodes that both sides have from the base. */
function offsetBetween(ours: ReturnType<typeof look>, theirs: ReturnType<typeof look>): Point {
  const apart = (a: Point, b: Point) => ({ x: a.x - b.x, y: a.y - b.y });
  if (ours.node && theirs.node) return apart(ours.node, theirs.node);
  const [own, other] = [ours, theirs].map(({ model, drawn }) => {
    const entries = drawn.view.nodes.flatMap((node) => {
      const origin = drawn.origins.get(node.id);
      const place = origin?.era === "after" ? model.pairing.partner("after", origin.place) : origin?.place;
      return place ? [[JSON.stringify([place.subgraph, place.node]), node] as const] : [];
    });
    return new Map(entries);
  });
  const moves = [...(own ?? [])].flatMap(([key, node]) => {
    const partner = other?.get(key);
    return partner ? apart(node, partner) : [];
  });
  return commonShift(moves) ?? moves[0] ?? { x: 0, y: 0 };
}
