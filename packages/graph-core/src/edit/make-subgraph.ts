import { type Box, type Link, SUBGRAPH_INPUTS, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { append, getOwn } from "../json/records.ts";
import { broadcastLinks } from "../packs/use-everywhere/broadcast-links.ts";
import { broadcasts } from "../packs/use-everywhere/settings.ts";
import { WorkBudget } from "../work-budget.ts";
import { firstLook } from "./add-node.ts";
import { addSocket } from "./boundary-sockets.ts";
import { centreOf, EDGE_BOX, selectionBounds } from "./boxes.ts";
import { copySelection } from "./copy-selection.ts";
import type { Selection } from "./edit.ts";
import { graft } from "./graft.ts";
import { completeInstance } from "./instances.ts";
import { refuse } from "./refuse.ts";
import type { Sheet, Wire } from "./sheet.ts";
import { carriedType } from "./wire-types.ts";
import { writeLink } from "./write-input.ts";

const EDGE_GAP = 80;

/** Moves a selection into a new subgraph, and returns the id of the instance that takes its place. */
export function makeSubgraph(sheet: Sheet, selection: Selection, name: string): string {
  const { draft } = sheet;
  const members = membersOf(sheet, selection.nodes);
  wireBroadcasts(sheet, members);
  const taken = { ...selection, nodes: [...members], reroutes: [] };
  const bounds = selectionBounds(sheet.canvas, taken) ?? EDGE_BOX;
  const instance = draft.newNodeId();
  const id = draft.newSubgraphId(JSON.stringify([name, instance, bounds, taken.nodes]));
  const layout = { nodes: {}, groups: [], ...edgesBeside(bounds) };
  draft.define(id, { name: name.trim() || "New Subgraph", inputs: [], outputs: [], nodes: {}, layout });
  const inside = draft.sheet(id);
  for (const node of members)
    draft.trail.move(sheet, { inside: sheet.inside(node), from: node, to: `${instance}:${node}` });

  const ids = new Map(taken.nodes.map((node) => [node, node]));
  const { loose } = graft(inside, copySelection(draft.graph, sheet.canvas, taken), { ids, by: { x: 0, y: 0 } });
  const leaving = taken.nodes.flatMap((node) => sheet.wiresFrom(node)).filter(({ to }) => !members.has(to.node));
  const outer: Wire[] = [];
  for (const [output, { from, wires }] of bySource(sheet, loose, "to").entries()) {
    const [{ to }] = wires;
    const given = carriedType(sheet, from);
    const type = given === "*" ? sheet.spec(to).type : given;
    outer.push({ from, to: { node: instance, input: addSocket(inside, "inputs", { name: to.input, type }) } });
    for (const wire of wires) restore(inside, sheet, { from: { node: SUBGRAPH_INPUTS, output }, to: wire.to });
  }
  for (const [output, { from, wires }] of bySource(sheet, leaving, "from").entries()) {
    const socket = { name: sheet.outputs(from.node)[from.output]?.name ?? "", type: carriedType(sheet, from) };
    writeLink(inside, { node: SUBGRAPH_OUTPUTS, input: addSocket(inside, "outputs", socket) }, from);
    for (const { to } of wires) outer.push({ from: { node: instance, output }, to });
  }

  sheet.put(instance, { class: id, inputs: {} });
  const [size, middle] = [firstLook(sheet.shape(instance)), centreOf(bounds)];
  sheet.place(instance, {
    ...size,
    x: Math.round(middle.x - size.width / 2),
    y: Math.round(middle.y - size.height / 2),
  });
  for (const { from, to } of outer) writeLink(sheet, to, from);
  for (const node of members) sheet.remove(node);
  completeInstance(sheet, instance);
  sheet.setLayout(
    "groups",
    sheet.canvas.layout.groups.filter((_, index) => !selection.groups.includes(index)),
  );
  return instance;
}

/** Writes an input as it was outside, with another source. */
function restore(inside: Sheet, outside: Sheet, { from, to }: Wire): void {
  const node = inside.node(to.node);
  inside.put(to.node, { ...node, inputs: { ...node.inputs, [to.input]: { ...outside.input(to), link: from } } });
}

/** Wires by the output that they come from, in the order in which one of their ends lies down the canvas. */
function bySource(sheet: Sheet, wires: Wire[], end: "from" | "to"): { from: Link; wires: [Wire, ...Wire[]] }[] {
  const slot = ({ from, to }: Wire) =>
    end === "from" ? from.output : sheet.inputs(to.node).findIndex(({ name }) => name === to.input);
  const height = (wire: Wire) => sheet.look(wire[end].node).y + slot(wire) * 20;
  const groups = new Map<string, Wire[]>();
  for (const wire of wires.toSorted((a, b) => height(a) - height(b)))
    append(groups, `${wire.from.output} ${wire.from.node}`, wire);
  return [...groups.values()].flatMap(([first, ...rest]) =>
    first ? { from: first.from, wires: [first, ...rest] } : [],
  );
}

/** The nodes that go in. Those that work by name or by a direct wire stay with the nodes that they serve. */
function membersOf(sheet: Sheet, selected: string[]): Set<string> {
  const members = new Set(selected.filter((id) => sheet.has(id)));
  const getters = sheet.draft
    .allSheets()
    .flatMap((on) => on.ids().flatMap((id) => (on.kind(id) === "get" ? { on, id } : [])));
  for (const id of sheet.ids()) {
    const node = sheet.node(id);
    const isGotOutside = ({ on, id: getter }: (typeof getters)[number]) =>
      on.node(getter).inputs.name?.value === node.inputs.name?.value && !(on === sheet && members.has(getter));
    if (broadcasts(node) || (sheet.kind(id) === "set" && getters.some(isGotOutside))) members.delete(id);
  }
  for (const id of sheet.ids().filter((own) => sheet.kind(own) === "primitive")) {
    const sides = new Set(sheet.wiresFrom(id).map(({ to }) => members.has(to.node)));
    if (sides.size > 1)
      refuse(
        `${sheet.label(id)} feeds nodes on both sides, and its value cannot cross into a subgraph. Select all that it feeds, or none.`,
      );
    if (sides.has(true)) members.add(id);
    if (sides.has(false)) members.delete(id);
  }
  return members.size > 0 ? members : refuse("Select the nodes that should go into the subgraph.");
}

/** Use Everywhere does not reach into a subgraph, so what it sends to the members becomes wires. */
function wireBroadcasts(sheet: Sheet, members: Set<string>): void {
  if (!Object.values(sheet.canvas.nodes).some(broadcasts)) return;
  const nodes = Object.fromEntries(sheet.ids().map((id) => [id, sheet.node(id)]));
  const { canvas } = broadcastLinks({
    canvas: { ...sheet.canvas, nodes },
    shapes: sheet.draft.shapes,
    budget: new WorkBudget(),
  });
  for (const node of members) {
    for (const [input, { link }] of Object.entries(getOwn(canvas.nodes, node)?.inputs ?? {}))
      if (link) writeLink(sheet, { node, input }, link);
  }
}

/** The boxes of a subgraph's pseudo-nodes, on either side of its contents. */
export function edgesBeside(contents: Box): { inputs: Box; outputs: Box } {
  const y = Math.round(centreOf(contents).y - EDGE_BOX.height / 2);
  return {
    inputs: { ...EDGE_BOX, x: contents.x - EDGE_GAP * 1.5 - EDGE_BOX.width, y },
    outputs: { ...EDGE_BOX, x: contents.x + contents.width + EDGE_GAP, y },
  };
}
