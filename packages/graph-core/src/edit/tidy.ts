import type { Box } from "../graph/graph.ts";
import { append, getOwn } from "../json/records.ts";
import { arrangeBlocks, type Block } from "../layout/arrange.ts";
import { boundsOf, centreOf, holds, outerBox, selectionBounds, shifted, TITLE_BAR } from "./boxes.ts";
import { dotsInUse, feedFrom, removeDots } from "./dots.ts";
import type { Edit, Point } from "./edit.ts";
import { resizeGroup } from "./looks.ts";
import { edgesBeside } from "./make-subgraph.ts";
import type { Sheet } from "./sheet.ts";
import { everythingOn } from "./with-contents.ts";

const PADDING = 20;
const GROUP_TITLE = 60;
const GAP = 40;

/** A node, or a group with what it holds. */
interface Item {
  /** As it is now. */
  box: Box;
  node?: string;
  group?: number;
  parent?: Item;
}

/** An item's size once it is laid out, and a function that puts it somewhere. */
interface Laid {
  width: number;
  height: number;
  put(at: Point): void;
}

/** Lays nodes out from left to right. Each group is laid out by itself, and then placed as one block. */
export function tidy(sheet: Sheet, { nodes, boxes = {} }: Extract<Edit, { type: "tidy" }>): void {
  const chosen = new Set(nodes?.filter((id) => sheet.has(id)) ?? sheet.ids());
  const all = sheet.ids().map((node): Item => ({ node, box: getOwn(boxes, node) ?? outerBox(sheet.look(node)) }));
  const leaves = all.filter(({ node = "" }) => chosen.has(node));
  const frames = sheet.canvas.layout.groups
    .map((box, group): Item => ({ box, group }))
    .filter(({ box }) => {
      const held = all.filter((leaf) => holds(box, centreOf(leaf.box)));
      return !nodes || (held.length > 0 && held.every(({ node = "" }) => chosen.has(node)));
    })
    .sort((a, b) => a.box.width * a.box.height - b.box.width * b.box.height);
  for (const leaf of leaves) leaf.parent = frames.find(({ box }) => holds(box, centreOf(leaf.box)));
  for (const [at, frame] of frames.entries())
    frame.parent = frames.slice(at + 1).find(({ box }) => holds(box, frame.box));
  const children = new Map<Item | undefined, Item[]>();
  for (const item of [...leaves, ...frames].sort((a, b) => a.box.y - b.box.y)) append(children, item.parent, item);
  const corner = boundsOf((children.get(undefined) ?? []).map(({ box }) => box));
  if (!corner) return;

  const byNode = new Map(leaves.map((leaf) => [leaf.node, leaf]));
  const wires = leaves.flatMap((leaf) =>
    sheet.inputs(leaf.node ?? "").flatMap(({ name: input }) => {
      const to = { node: leaf.node ?? "", input };
      const source = byNode.get(sheet.input(to)?.link?.node);
      return source ? [{ source, leaf, to }] : [];
    }),
  );

  function layOut(item: Item): Laid {
    const { box, node, group = 0 } = item;
    if (node !== undefined)
      return {
        ...box,
        put: (at) => sheet.place(node, shifted(sheet.look(node), { x: at.x - box.x, y: at.y - box.y })),
      };
    const inner = children.has(item) ? layOutWithin(item) : undefined;
    const size = inner ? { width: inner.width + 2 * PADDING, height: inner.height + GROUP_TITLE + PADDING } : box;
    const put = (at: Point) => {
      resizeGroup(sheet, group, { ...size, ...at });
      inner?.put({ x: at.x + PADDING, y: at.y + GROUP_TITLE });
    };
    return { ...size, put };
  }

  function layOutWithin(parent: Item | undefined): Laid {
    const items = children.get(parent) ?? [];
    const indexes = new Map(items.map((item, at) => [item, at]));
    const indexOf = (item: Item | undefined): number | undefined => item && (indexes.get(item) ?? indexOf(item.parent));
    const links = wires.flatMap(({ source, leaf }): [number, number][] => {
      const [from, to] = [indexOf(source), indexOf(leaf)];
      return from === undefined || to === undefined || from === to ? [] : [[from, to]];
    });
    return inColumns(items.map(layOut), links);
  }

  layOutWithin(undefined).put({ x: Math.round(corner.x), y: Math.round(corner.y) });
  // Dots were placed for the old layout.
  const used = dotsInUse(sheet.canvas.layout.reroutes);
  for (const { to } of nodes ? wires : sheet.wires()) feedFrom(sheet, to, undefined);
  const kept = dotsInUse(sheet.canvas.layout.reroutes);
  removeDots(
    sheet,
    [...used].filter((id) => !kept.has(id)),
  );
  const contents =
    sheet.id !== undefined && !nodes && selectionBounds(sheet.canvas, { ...everythingOn(sheet.canvas), reroutes: [] });
  if (!contents) return;
  const edges = edgesBeside(contents);
  for (const side of ["inputs", "outputs"] as const) sheet.setLayout(side, edges[side]);
}

/** What has no wires, such as notes, goes in columns of its own on the left. */
function inColumns(parts: Laid[], links: [from: number, to: number][]): Laid {
  const wired = new Set(links.flat());
  const blocks = new Map<string, Block>();
  for (const [at, { width, height }] of parts.entries())
    if (wired.has(at)) blocks.set(String(at), { width, height: height - TITLE_BAR, sources: [] });
  for (const [from, to] of links) blocks.get(String(to))?.sources.push(String(from));
  const arranged = arrangeBlocks(blocks);
  const flow = boundsOf([...arranged.values()]) ?? { x: 0, y: 0, width: 0, height: 0 };
  const loose = parts.filter((_, at) => !wired.has(at));
  const area = loose.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const tallest = Math.max(flow.height + TITLE_BAR, Math.sqrt(2 * area));
  const places = new Map<Laid, Point>();
  let [x, y, right] = [0, 0, 0];
  for (const part of loose) {
    if (y > 0 && y + part.height > tallest) [x, y] = [right, 0];
    places.set(part, { x, y });
    y += part.height + GAP;
    right = Math.max(right, x + part.width + GAP);
  }
  for (const [at, part] of parts.entries()) {
    const box = arranged.get(String(at));
    if (box) places.set(part, { x: right + box.x - flow.x, y: box.y - flow.y });
  }
  const { width = 0, height = 0 } = boundsOf([...places].map(([part, at]) => ({ ...part, ...at }))) ?? {};
  const put = (corner: Point) => {
    for (const [part, at] of places) part.put(shifted(at, corner));
  };
  return { width, height, put };
}
