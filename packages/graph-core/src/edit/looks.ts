import { highestId } from "../export/highest-id.ts";
import { type Box, type Group, SUBGRAPH_INPUTS } from "../graph/graph.ts";
import { compact } from "../json/records.ts";
import { EDGE_BOX, shifted } from "./boxes.ts";
import { changeDots } from "./dots.ts";
import type { Colors, Point, Selection } from "./edit.ts";
import { refuse } from "./refuse.ts";
import type { Sheet } from "./sheet.ts";

const GROUP_COLOR = "#3f789e";

/** Refuses a place or a size that a template file could not hold. */
export function checkFinite(place: Point | Box): void {
  if (![place.x, place.y, ...("width" in place ? [place.width, place.height] : [])].every(Number.isFinite))
    refuse("That is not a place on the canvas.");
}

function plainBox({ x, y, width, height }: Box): Box {
  return { x, y, width: Math.max(1, width), height: Math.max(1, height) };
}

const edgeKey = (id: string) => (id === SUBGRAPH_INPUTS ? "inputs" : "outputs");

/** Moves exactly what is listed. */
export function move(sheet: Sheet, { nodes, groups, reroutes }: Selection, by: Point): void {
  for (const id of new Set(nodes)) {
    if (sheet.isEdge(id)) sheet.setLayout(edgeKey(id), shifted(sheet.canvas.layout[edgeKey(id)] ?? EDGE_BOX, by));
    else sheet.place(id, shifted(sheet.look(id), by));
  }
  changeGroups(sheet, groups, (group) => shifted(group, by));
  if (reroutes.length > 0) changeDots(sheet, (dot, id) => (reroutes.includes(id) ? shifted(dot, by) : dot));
}

/** Gives a node, or a pseudo-node, another box. */
export function resize(sheet: Sheet, id: string, box: Box): void {
  if (sheet.isEdge(id)) sheet.setLayout(edgeKey(id), plainBox(box));
  else sheet.place(id, { ...sheet.look(id), ...plainBox(box) });
}

/** Gives a group another box. */
export function resizeGroup(sheet: Sheet, index: number, box: Box): void {
  changeGroups(sheet, [index], (group) => ({ ...group, ...plainBox(box) }));
}

/** Titles a node. An empty title gives it its class's again. */
export function rename(sheet: Sheet, id: string, title: string): void {
  const text = title.trim();
  sheet.place(id, { ...sheet.look(id), title: text && text !== sheet.shape(id).title ? text : undefined });
}

/** Renames a definition. Instances that only repeated its old name follow. */
export function renameSubgraph(inside: Sheet, name: string): void {
  const old = inside.subgraph.name;
  inside.setSubgraph({ name: name.trim() || refuse("A subgraph needs a name.") });
  for (const { sheet, id } of inside.draft.instancesOf(inside.id))
    if (sheet.look(id).title === old) rename(sheet, id, "");
}

/** Colours nodes and groups, or gives them the usual colour again. */
export function color(sheet: Sheet, { nodes, groups }: Selection, colors: Colors | undefined): void {
  for (const id of nodes.filter((own) => sheet.has(own)))
    sheet.place(id, { ...sheet.look(id), color: colors?.color, background: colors?.background });
  changeGroups(sheet, groups, (group) => compact({ ...group, color: colors?.group }));
}

/** Changes the groups of these indexes. */
export function changeGroups(sheet: Sheet, indexes: number[], change: (group: Group) => Group): void {
  const { groups } = sheet.canvas.layout;
  if (indexes.some((index) => !groups[index])) refuse("That group is no longer on this canvas.");
  sheet.setLayout(
    "groups",
    groups.map((group, index) => (indexes.includes(index) ? change(group) : group)),
  );
}

/** Adds groups under new ids, and returns their indexes. */
export function addGroups(sheet: Sheet, added: Group[]): number[] {
  const { groups } = sheet.canvas.layout;
  const last = highestId(sheet.draft.graph, ({ layout }) => layout.groups.map((group) => group.carried?.id));
  const numbered = added.map((group, at) => ({ ...group, carried: { ...group.carried, id: last + at + 1 } }));
  sheet.setLayout("groups", [...groups, ...numbered]);
  return added.map((_, at) => groups.length + at);
}

/** A group as ComfyUI makes it. */
export function newGroup(box: Box, title: string): Group {
  return { title, ...plainBox(box), color: GROUP_COLOR };
}
