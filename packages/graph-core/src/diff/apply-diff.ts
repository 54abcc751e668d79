import type { Canvas, Graph, GraphNode, Input, Link, NodeLayout, Subgraph } from "../graph/graph.ts";
import { SUBGRAPH_INPUTS } from "../graph/graph.ts";
import { asObject } from "../json/json.ts";
import { compact, getOwn, mapValues, setOwn, unlessEmpty } from "../json/records.ts";
import type { Place } from "../match/match.ts";
import type { Edit, Spot, WorkflowDiff } from "./diff.ts";
import { DETAILS, FURNITURE, LOOKS } from "./fields.ts";

/** Makes the later graph of a diff from its earlier one. It uses `edits` and `layout`, of which `changes` is the effect. */
export function applyDiff(earlier: Graph, diff: WorkflowDiff): Graph {
  const edits = [...diff.edits, ...diff.layout];
  const subgraphIds = new Map(diff.subgraphs.map(({ before, after }) => [before, after]));
  const places = new Map(diff.nodes.flatMap(({ before, after }) => (before && after ? [[keyOf(before), after]] : [])));
  const graph: Graph = { ...emptied(earlier), subgraphs: {} };
  for (const [before, after] of subgraphIds)
    if (before !== null && after !== null) setOwn(graph.subgraphs, after, emptied(subgraphIn(earlier, before)));

  /** A link of the earlier graph that was not edited, under the later graph's ids and order of sockets. */
  function relink(home: string | null, link: Link): Link {
    const source = getOwn(canvasIn(earlier, home).nodes, link.node);
    const [owner, side] = source ? ([source.class, "outputs"] as const) : ([home, "inputs"] as const);
    const heir = subgraphIds.get(owner);
    const node = places.get(keyOf({ subgraph: home, node: link.node }))?.node ?? link.node;
    if (owner === null || !heir || !(source || link.node === SUBGRAPH_INPUTS)) return { node, output: link.output };
    const name = subgraphIn(earlier, owner)[side][link.output]?.name;
    const output = subgraphIn(graph, heir)[side].findIndex((socket) => socket.name === name);
    return { node, output: output < 0 ? link.output : output };
  }

  const rewired = new Set<string | null>();
  for (const edit of edits) {
    if (edit.after?.node !== null) continue;
    editCanvas(graph, edit, edit.after);
    if (edit.input === "outputs") rewired.add(edit.after.subgraph);
  }
  for (const [before, after] of subgraphIds) {
    if (before === null || after === null || rewired.has(after)) continue;
    const subgraph = subgraphIn(graph, after);
    subgraph.outputs = subgraph.outputs.map((output) =>
      compact({ ...output, link: output.link && relink(before, output.link) }),
    );
  }
  for (const { before, after } of diff.nodes) {
    if (!before || !after) continue;
    const { nodes, layout } = canvasIn(earlier, before.subgraph);
    const node = getOwn(nodes, before.node);
    if (!node) throw new Error(`The diff is of another graph: this one has no node #${before.node}.`);
    const inputs = mapValues(node.inputs, (input) =>
      compact({ ...input, link: input.link && relink(before.subgraph, input.link) }),
    );
    put(graph, after, {
      node: { ...node, inputs, class: subgraphIds.get(node.class) ?? node.class },
      layout: getOwn(layout.nodes, before.node),
    });
  }
  for (const edit of edits)
    if (edit.after && edit.after.node !== null) editNode(graph, edit, { ...edit.after, node: edit.after.node });
  return graph;
}

function keyOf({ subgraph, node }: Place): string {
  return JSON.stringify([subgraph, node]);
}

function emptied<T extends Canvas>(canvas: T): T {
  return { ...canvas, nodes: {}, layout: { ...canvas.layout, nodes: {} } };
}

function subgraphIn({ subgraphs }: Graph, id: string): Subgraph {
  const subgraph = getOwn(subgraphs, id);
  if (!subgraph) throw new Error(`The diff is of another graph: this one has no subgraph ${id}.`);
  return subgraph;
}

function canvasIn(graph: Graph, id: string | null): Canvas {
  return id === null ? graph : subgraphIn(graph, id);
}

function put(graph: Graph, place: Place, { node, layout }: { node: GraphNode; layout?: NodeLayout }): void {
  const canvas = canvasIn(graph, place.subgraph);
  setOwn(canvas.nodes, place.node, node);
  if (layout) setOwn(canvas.layout.nodes, place.node, layout);
}

/** Gives some fields of an object the values that an edit has for them, and removes those that it lacks. */
function assign(target: object, fields: readonly string[], values: object): void {
  for (const field of fields) Reflect.deleteProperty(target, field);
  Object.assign(target, compact(values));
}

function editCanvas(graph: Graph, { type, input, to }: Edit, { subgraph: id }: Spot): void {
  if (type === "added" && id !== null) {
    setOwn(graph.subgraphs, id, emptied(to as object as Subgraph));
    return;
  }
  const canvas = canvasIn(graph, id);
  if (type === "sockets" || type === "name") assign(canvas, [], { [input ?? type]: to });
  else if (type === "details") assign(canvas, ["carried"], asObject(to));
  else assign(canvas.layout, getOwn(FURNITURE, type) ?? [], asObject(to));
}

function editNode(graph: Graph, { type, input, to }: Edit, place: Place): void {
  if (type === "added") put(graph, place, to as object as Parameters<typeof put>[2]);
  const { nodes, layout } = canvasIn(graph, place.subgraph);
  const node = getOwn(nodes, place.node);
  const looks = getOwn(LOOKS, type);
  if (!node || type === "added" || type === "relocated") return;
  if (looks) {
    const look = { ...getOwn(layout.nodes, place.node) };
    assign(look, looks, asObject(to));
    if (unlessEmpty(look)) setOwn(layout.nodes, place.node, look as NodeLayout);
    else Reflect.deleteProperty(layout.nodes, place.node);
  } else if (input !== undefined) {
    const held: Input = { ...getOwn(node.inputs, input) };
    const field = type === "details" ? "type" : type;
    assign(held, [field], { [field]: to });
    if (unlessEmpty(held)) setOwn(node.inputs, input, held);
    else Reflect.deleteProperty(node.inputs, input);
  } else if (type === "details") {
    assign(node, DETAILS, asObject(to));
  } else {
    const field = type === "saved" ? "unresolved" : type;
    assign(node, [field], { [field]: to });
  }
}
