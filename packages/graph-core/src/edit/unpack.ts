import { type Link, SUBGRAPH_INPUTS } from "../graph/graph.ts";
import { centreOf, outerBox, selectionBounds, shifted } from "./boxes.ts";
import type { Selection } from "./edit.ts";
import { graft } from "./graft.ts";
import { makeRoom } from "./make-room.ts";
import { takeValue } from "./promote.ts";
import { refuse } from "./refuse.ts";
import type { Sheet } from "./sheet.ts";
import { everythingOn } from "./with-contents.ts";
import { writeInput, writeLink } from "./write-input.ts";

/** Puts the contents of an instance in its place. The values of its promoted widgets go into the widgets behind them. */
export function unpack(sheet: Sheet, instance: string): Selection {
  const { draft } = sheet;
  const inside = sheet.inside(instance) ?? refuse(`${sheet.label(instance)} is not a subgraph.`);
  const { subgraph } = inside;
  const { mode } = sheet.node(instance);
  const keepsIds = draft.instancesOf(inside.id).length === 1;
  const ids = new Map(inside.ids().map((id) => [id, keepsIds && !sheet.has(id) ? id : draft.newNodeId()]));
  for (const [id, to] of ids) draft.trail.move(sheet, { inside: inside.inside(id), from: `${instance}:${id}`, to });

  const outerInput = (at: number) => sheet.input({ node: instance, input: subgraph.inputs[at]?.name ?? "" });
  /** Where a wire comes from once the edge is gone. It may leave the instance and come back in. */
  function sourceOf(link: Link | undefined, isInner: boolean, steps = 0): Link | undefined {
    if (!link || steps > 2 * subgraph.inputs.length + 2) return undefined;
    if (!isInner) return link.node === instance ? sourceOf(subgraph.outputs[link.output]?.link, true, steps + 1) : link;
    if (link.node === SUBGRAPH_INPUTS) return sourceOf(outerInput(link.output)?.link, false, steps + 1);
    const node = ids.get(link.node);
    return node === undefined ? undefined : { node, output: link.output };
  }

  const here = centreOf(outerBox(sheet.look(instance)));
  const there = centreOf(selectionBounds(subgraph, everythingOn(subgraph)) ?? { ...here, width: 0, height: 0 });
  const leaving = sheet.wiresFrom(instance).filter(({ to }) => to.node !== instance);
  const by = { x: Math.round(here.x - there.x), y: Math.round(here.y - there.y) };
  const boxes = [...inside.ids().map((id) => outerBox(inside.look(id))), ...subgraph.layout.groups];
  makeRoom(
    sheet,
    instance,
    boxes.map((box) => shifted(box, by)),
  );
  const { added, loose } = graft(sheet, subgraph, { ids, by });
  const oldIds = new Map([...ids].map(([old, id]) => [id, old]));
  for (const { from, to } of loose) {
    const held = from.node === SUBGRAPH_INPUTS ? outerInput(from.output) : undefined;
    const link = sourceOf(from, true);
    const { type } = inside.input({ node: oldIds.get(to.node) ?? "", input: to.input }) ?? {};
    if (link) writeInput(sheet, to, { link, type });
    else if (held?.value !== undefined && (sheet.kind(to.node) === "subgraph" || !isPassing(sheet, to.node)))
      takeValue(sheet, to, held);
    sheet.rewired.add(to.node);
  }
  for (const { from, to } of leaving) writeLink(sheet, to, sourceOf(from, false));
  for (const id of mode ? added.nodes : [])
    if (sheet.node(id).mode !== "muted") sheet.put(id, { ...sheet.node(id), mode });
  sheet.remove(instance);
  return added;
}

function isPassing(sheet: Sheet, id: string): boolean {
  return sheet.kind(id) !== "node" && sheet.kind(id) !== "unresolved";
}
