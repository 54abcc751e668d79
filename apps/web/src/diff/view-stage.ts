import type { Place } from "@gesso/graph-core/compare";
import type { CanvasView, NodeView, Point } from "../graph/view.ts";
import { viewCanvas } from "../graph/view-canvas.ts";
import type { Era } from "./comparison.ts";
import type { DiffModel } from "./diff-model.ts";
import { makeRoom } from "./make-room.ts";
import { markNode, type NodeMarks } from "./mark-node.ts";
import { markWires } from "./mark-wires.ts";
import { type Stage, spotKey } from "./pairing.ts";
import { commonShift, placeGhosts } from "./place-ghosts.ts";
import { routeWires } from "./route-wires.ts";

/** A canvas of a diff, and which node of which graph each of its nodes is. */
export interface StageView {
  view: CanvasView;
  origins: Map<string, { era: Era; place: Place }>;
}

const EMPTY: CanvasView = { nodes: [], wires: [], groups: [] };

/** The id of a removed node on a canvas where an added one may have its own. */
export const ghostId = (place: Place) => `\n${spotKey(place)}`;

/** One graph's canvas alone, with its own side of each change. */
export function viewSide(model: DiffModel, era: Era, subgraph: string | null | undefined): StageView {
  if (subgraph === undefined) return { view: EMPTY, origins: new Map() };
  const view = viewMarked(model, era, subgraph, (marks) => oneSided(marks, era));
  const origins = new Map(view.nodes.map(({ id }) => [id, { era, place: { subgraph, node: id } }]));
  const other = era === "before" ? "after" : "before";
  const facing = model.pairing.stageOf(era, subgraph)[other];
  const wires = markWires(model, { era, subgraph, view }, { subgraph: facing, view: viewPlain(model, other, facing) });
  return { view: routeWires({ groups: view.groups, wires, nodes: makeRoom(view.nodes, view.saved) }), origins };
}

/** Both graphs on one canvas: the later as it is, and what was removed as ghosts. */
export function viewStage(model: DiffModel, stage: Stage): StageView {
  const { pairing } = model;
  const subgraph = stage.after;
  const later = subgraph === undefined ? { ...EMPTY, saved: [] } : viewMarked(model, "after", subgraph);
  const nodes = new Map(later.nodes.map((node) => [node.id, node]));
  const origins: StageView["origins"] = new Map();
  if (subgraph !== undefined)
    for (const node of nodes.keys()) origins.set(node, { era: "after", place: { subgraph, node } });
  const staged = [...model.ghosts.values()].filter((ghost) => ghost.stage === stage);
  const plain = { subgraph: stage.before, view: viewPlain(model, "before", stage.before) };
  const wires = subgraph === undefined ? [] : markWires(model, { era: "after", subgraph, view: later }, plain);
  const ghosts: NodeView[] = [];

  for (const from of new Set([stage.before, ...model.sourcesOf(stage), ...staged.map(({ place }) => place.subgraph)])) {
    if (from === undefined) continue;
    const earlier = viewMarked(model, "before", from);
    const old = new Map(earlier.nodes.map((node) => [node.id, node]));
    const ids = new Map<string, string>();
    const moves = new Map<string, Point>();
    for (const { id, x, y } of earlier.nodes) {
      const partner = pairing.partner("before", { subgraph: from, node: id });
      const now = partner && partner.subgraph === subgraph ? nodes.get(partner.node) : undefined;
      if (!now) continue;
      ids.set(id, now.id);
      moves.set(id, { x: now.x - x, y: now.y - y });
    }
    const shift = commonShift([...moves.values()]);
    for (const { place, neighbours } of staged) {
      const node = place.subgraph === from ? old.get(place.node) : undefined;
      if (!node) continue;
      const { x = 0, y = 0 } = shift ?? neighbours.flatMap((id) => moves.get(id) ?? [])[0] ?? {};
      ids.set(node.id, ghostId(place));
      origins.set(ghostId(place), { era: "before", place });
      ghosts.push({ ...node, id: ghostId(place), ownId: node.id, x: node.x + x, y: node.y + y });
    }
    for (const wire of markWires(model, { era: "before", subgraph: from, view: earlier }, { subgraph, view: later })) {
      const [source, target] = [ids.get(wire.from.node), ids.get(wire.to.node)];
      if (wire.change !== "removed" || source === undefined || target === undefined) continue;
      const name = old.get(wire.to.node)?.inputs.find(({ id }) => id === wire.to.port)?.name ?? "";
      const port = nodes.has(target) ? portFor(nodes, target, name) : wire.to.port;
      if (nodes.get(source)?.outputs.every(({ id }) => id !== wire.from.port)) continue;
      wires.push({ ...wire, via: [], from: { ...wire.from, node: source }, to: { node: target, port } });
    }
  }
  const kept = makeRoom([...nodes.values()], later.saved);
  return { view: routeWires({ groups: later.groups, wires, nodes: [...kept, ...placeGhosts(ghosts, kept)] }), origins };
}

function viewPlain({ pairing }: DiffModel, era: Era, subgraph: string | null | undefined): CanvasView {
  const { [era]: graph, catalog } = pairing.comparison;
  const canvas = pairing.canvas(era, subgraph);
  return canvas ? viewCanvas(canvas, { graph, catalog, marks: new Map() }) : EMPTY;
}

function viewMarked(model: DiffModel, era: Era, subgraph: string | null, adapt = (marks: NodeMarks) => marks) {
  const view = viewPlain(model, era, subgraph);
  const nodes = view.nodes.map((node) => {
    const marks = model.marks[era].get(spotKey({ subgraph, node: node.id }));
    return markNode(node, marks && adapt(marks));
  });
  return {
    ...view,
    nodes,
    saved: view.nodes,
    groups: view.groups.map((group) => ({ ...group, tint: "var(--color-edge)" })),
  };
}

function oneSided(marks: NodeMarks, era: Era): NodeMarks {
  const [own, hidden] = era === "before" ? (["from", "added"] as const) : (["to", "removed"] as const);
  const values = [...marks.values].map(([name, { label, words, [own]: text }]) => {
    return [name, { label, [own]: text ?? "none", words: words?.filter(({ type }) => type !== hidden) }] as const;
  });
  return { ...marks, values: new Map(values) };
}

/** The port at which a removed wire ends. A widget that is no longer wired has none, and is given one. */
function portFor(nodes: Map<string, NodeView>, id: string, name: string): string {
  const node = nodes.get(id);
  const known = node?.inputs.find((port) => port.name === name);
  if (known || !node) return known?.id ?? "";
  const y = (node.collapsed ? undefined : node.widgets.find((widget) => widget.name === name)?.y) ?? 5;
  const port = {
    id: `was-${node.inputs.length}`,
    name,
    label: name,
    type: "*",
    y: y + 10,
    isWired: false,
    isBare: true,
  };
  nodes.set(id, { ...node, inputs: [...node.inputs, port] });
  return port.id;
}
