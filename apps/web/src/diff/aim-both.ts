import type { Box } from "@gesso/graph-core";
import type { Point } from "../graph/view.ts";
import { aim } from "./aim.ts";
import type { Era } from "./comparison.ts";
import type { DiffModel } from "./diff-model.ts";
import type { Selection } from "./entry.ts";
import { commonShift } from "./place-ghosts.ts";
import type { StageView } from "./view-stage.ts";

/** Where two linked cameras look. `offset` takes a point of the earlier canvas to the later. */
export type Aims = Record<Era, ReturnType<typeof aim>> & { offset: Point };

/** Aims two cameras at the same things, lined up on the selected node, unless its move is what is to be seen. */
export function aimBoth(model: DiffModel, sides: Record<Era, StageView>, entry: Selection | undefined): Aims {
  const [before, after] = [aim(sides.before, entry), aim(sides.after, entry)];
  const later = new Map(sides.after.view.nodes.map((node) => [node.id, node]));
  const moves = sides.before.view.nodes.flatMap((node) => {
    const origin = sides.before.origins.get(node.id);
    const partner = origin && model.pairing.partner("before", origin.place);
    const isHere = partner && sides.after.origins.get(partner.node)?.place.subgraph === partner.subgraph;
    const now = isHere ? later.get(partner.node) : undefined;
    return now ? { x: now.x - node.x, y: now.y - node.y, isChanged: Boolean(node.change?.sign) } : [];
  });
  const [old, now] = [before.shot[0], after.shot[0]];
  const isOnBoth = before.focus !== undefined && after.focus !== undefined && entry?.type !== "position";
  const { x = 0, y = 0 } =
    (isOnBoth && old && now ? { x: now.x - old.x, y: now.y - old.y } : undefined) ??
    commonShift(moves) ??
    moves.find((move) => move.isChanged) ??
    moves[0] ??
    (old && now ? { x: now.x - old.x, y: now.y - old.y } : {});
  const shifted = (boxes: Box[], by: 1 | -1) => boxes.map((box) => ({ ...box, x: box.x + by * x, y: box.y + by * y }));
  const isAimed = before.focus !== undefined || after.focus !== undefined;
  const shotOf = (side: typeof after) => (isAimed && side.focus === undefined ? [] : side.shot);
  const shot = [...shotOf(after), ...shifted(shotOf(before), 1)];
  return {
    before: { focus: before.focus, shot: shifted(shot, -1) },
    after: { focus: after.focus, shot },
    offset: { x, y },
  };
}
