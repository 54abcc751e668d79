import { type Box, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { boundsOf, centreOf, holds, outerBox, selectionBounds, shifted } from "./boxes.ts";
import type { Selection } from "./edit.ts";
import { move, resizeGroup } from "./looks.ts";
import type { Sheet } from "./sheet.ts";
import { everythingOn } from "./with-contents.ts";

const GAP = 60;
/** Between a group's edge and what it grew to hold. Its title is in the top. */
const PADDING = { side: 20, top: 60 };

/** What moves as one. */
interface Block extends Selection {
  box: Box;
}

/**
 * Clears the way for boxes that take a node's place. What lies to its left and what lies to its right move apart, each
 * side as a whole, so that no new overlap can come of it. The groups round the node grow, and clear their own way.
 */
export function makeRoom(sheet: Sheet, node: string, boxes: Box[]): void {
  const centre = centreOf(outerBox(sheet.look(node)));
  const around = [...sheet.canvas.layout.groups.entries()]
    .filter(([, group]) => holds(group, centre))
    .sort(([, a], [, b]) => a.width * a.height - b.width * b.height);
  let outside = blocksOn(sheet).filter(
    ({ nodes, groups }) => nodes[0] !== node && !around.some(([index]) => index === groups[0]),
  );
  let needed = boxes;
  for (const [index, group] of around) {
    const isHeld = ({ box, groups }: Block) => holds(group, groups.length > 0 ? box : centreOf(box));
    const taken = [...needed, ...part(sheet, outside.filter(isHeld), needed)];
    outside = outside.filter((block) => !isHeld(block));
    const grown = boundsOf([group, ...taken.filter((box) => !holds(group, box)).map(padded)]) ?? group;
    if (holds(group, grown)) continue;
    resizeGroup(sheet, index, grown);
    needed = [grown];
  }
  part(sheet, outside, needed);
}

/** Moves blocks out of the way of some boxes, if any is in it, and returns where those that moved are now. */
function part(sheet: Sheet, blocks: Block[], needed: Box[]): Box[] {
  const room = boundsOf(needed);
  if (!room || !blocks.some(({ box }) => needed.some((other) => overlap(box, other)))) return [];
  const joined = joinOverlapping(blocks);
  const isLevel = ({ box }: Block) => box.y < room.y + room.height + GAP && room.y - GAP < box.y + box.height;
  return [-1, 1].flatMap((way) => {
    const side = joined.filter(({ box }) => (centreOf(box).x < centreOf(room).x ? -1 : 1) === way);
    const depth = ({ box }: Block) => GAP + (way < 0 ? box.x + box.width - room.x : room.x + room.width - box.x);
    const distance = side.filter(isLevel).reduce((most, block) => Math.max(most, depth(block)), 0);
    if (distance === 0) return [];
    const by = { x: way * Math.ceil(distance), y: 0 };
    move(sheet, together(side), by);
    return side.map(({ box }) => shifted(box, by));
  });
}

/** A block for each thing on a canvas. */
function blocksOn({ canvas }: Sheet): Block[] {
  const { nodes, groups, reroutes } = everythingOn(canvas);
  const none = together([]);
  return [
    ...[...nodes, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS].map((id) => ({ ...none, nodes: [id] })),
    ...groups.map((index) => ({ ...none, groups: [index] })),
    ...reroutes.map((id) => ({ ...none, reroutes: [id] })),
  ].flatMap((thing) => {
    const box = selectionBounds(canvas, thing);
    return box ? { ...thing, box } : [];
  });
}

/** Blocks of which no two overlap, so that a group keeps what it holds. */
function joinOverlapping(blocks: Block[]): Block[] {
  let apart: Block[] = [];
  const waiting = [...blocks];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { box } = next;
    const met = apart.filter((other) => overlap(other.box, box));
    if (met.length === 0) apart.push(next);
    else {
      apart = apart.filter((other) => !met.includes(other));
      waiting.push({ ...together([next, ...met]), box: boundsOf([box, ...met.map((other) => other.box)]) ?? box });
    }
  }
  return apart;
}

function together(all: Selection[]): Selection {
  return {
    nodes: all.flatMap(({ nodes }) => nodes),
    groups: all.flatMap(({ groups }) => groups),
    reroutes: all.flatMap(({ reroutes }) => reroutes),
  };
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function padded({ x, y, width, height }: Box): Box {
  const { side, top } = PADDING;
  return { x: x - side, y: y - top, width: width + 2 * side, height: height + top + side };
}
