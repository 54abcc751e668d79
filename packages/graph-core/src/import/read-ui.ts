import type { Catalog } from "../catalog/catalog.ts";
import { WorkflowError } from "../finding.ts";
import { checkSavedNesting, subgraphOrder } from "../graph/check-nesting.ts";
import type { Canvas, Graph, NodeLayout, Socket, Subgraph } from "../graph/graph.ts";
import { uniqueNames } from "../graph/ids.ts";
import { Shapes } from "../graph/shapes.ts";
import { asArray, asId, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { append, compact, getOwn, omit, setOwn, unlessEmpty } from "../json/records.ts";
import { arrange } from "../layout/arrange.ts";
import { measureNode } from "../layout/measure-node.ts";
import { type Limits, tooManyNodes } from "../limits.ts";
import type { Problem } from "../wording.ts";
import { findMisreadPrimitives } from "./misread-primitives.ts";
import { Promoter } from "./promoter.ts";
import { type DraftCanvas, readCanvas } from "./read-canvas.ts";
import { readBox } from "./read-layout.ts";
import { readSocket } from "./read-node.ts";

/** A Graph, and what was doubtful in its file, by canvas and node id. */
export interface ReadUi {
  graph: Graph;
  problems: Map<Canvas, [string, Problem][]>;
}

/** Reads a workflow as ComfyUI's editor saves it, in schema 0.4 or 1. */
export function readUi(saved: JsonObject, catalog: Catalog, limits: Limits): ReadUi {
  if (typeof saved.version === "number" && saved.version >= 2) {
    throw new WorkflowError(
      "unsupported_version",
      `The workflow is in schema ${saved.version}, and Gesso reads 0.4 and 1. Export it in API format.`,
    );
  }
  const definitions = findDefinitions(saved);
  const count = [saved, ...definitions.values()].reduce((sum, canvas) => sum + asArray(canvas.nodes).length, 0);
  if (count > limits.nodes) throw tooManyNodes(limits);
  const refusal = checkSavedNesting(saved, definitions, limits);
  if (refusal) throw refusal;
  const boundaries = new Map([...definitions].map(([id, definition]) => [id, readSockets(definition.inputs)]));
  const context = { catalog, boundaryOf: (id: string) => boundaries.get(id) };

  const root = readCanvas(saved, context, false);
  const graph: Graph = { ...root.canvas, subgraphs: {} };
  const drafts = new Map<Canvas, DraftCanvas>([[graph, root]]);
  const promoter = new Promoter(graph.subgraphs, catalog);
  for (const [id, definition] of definitions) {
    const draft = readCanvas(omit(definition, BOUNDARY), context, true);
    const inputs = boundaries.get(id) ?? [];
    const subgraph = toSubgraph(
      definition,
      draft,
      inputs.map(({ socket }) => socket),
    );
    setOwn(graph.subgraphs, id, subgraph);
    drafts.set(subgraph, draft);
    promoter.add(
      subgraph,
      inputs.map(({ linkIds }) => linkIds.flatMap((link) => draft.ends.get(asId(link) ?? "") ?? [])),
    );
  }

  warnOfMisreads(drafts, new Shapes(graph.subgraphs, catalog), graph);
  const innermostFirst = [...subgraphOrder(graph).reached].flatMap((id) => getOwn(graph.subgraphs, id) ?? []);
  promoter.run([...innermostFirst, graph].flatMap((canvas) => drafts.get(canvas) ?? []));
  const shapes = new Shapes(graph.subgraphs, catalog);
  for (const draft of drafts.values()) placeNodes(draft, shapes);
  return { graph, problems: new Map([...drafts].map(([canvas, draft]) => [canvas, draft.problems])) };
}

const BOUNDARY = ["id", "name", "inputs", "outputs", "inputNode", "outputNode"];

function warnOfMisreads(drafts: Map<Canvas, DraftCanvas>, shapes: Shapes, { subgraphs }: Graph): void {
  const promoted = new Map<Canvas | undefined, string[]>();
  for (const { savedNodes } of drafts.values()) {
    for (const { type, properties } of savedNodes.values()) {
      for (const entry of asArray(asObject(properties).proxyWidgets))
        append(promoted, getOwn(subgraphs, String(type)), asId(asArray(entry)[0]) ?? "");
    }
  }
  for (const [canvas, draft] of drafts) {
    for (const problem of findMisreadPrimitives(draft, { shapes, promoted: new Set(promoted.get(canvas)) }))
      draft.problems.push(problem);
  }
}

/** Definitions may sit inside other definitions. */
function findDefinitions(canvas: JsonObject, found = new Map<string, JsonObject>()): Map<string, JsonObject> {
  for (const definition of asArray(asObject(canvas.definitions).subgraphs).filter(isJsonObject)) {
    const id = asId(definition.id);
    if (id !== undefined && !found.has(id)) found.set(id, definition);
    findDefinitions(definition, found);
  }
  return found;
}

function readSockets(saved: Json | undefined): { socket: Socket; name: string; saved: string; linkIds: Json[] }[] {
  const unique = uniqueNames();
  return asArray(saved)
    .map(asObject)
    .map((entry) => {
      const { name, type } = readSocket(entry);
      const key = unique(name);
      const label = asString(entry.label) ?? name;
      return {
        socket: label === key ? { name: key, type } : { name: key, type, label },
        name: key,
        saved: name,
        linkIds: asArray(entry.linkIds),
      };
    });
}

function toSubgraph(definition: JsonObject, draft: DraftCanvas, inputs: Socket[]): Subgraph {
  const outputs = readSockets(definition.outputs).map(({ socket, linkIds }, at) =>
    compact({ ...socket, link: draft.outputLink(at, socket.name, linkIds) }),
  );
  const boxes = {
    inputs: readBox(asObject(definition.inputNode).bounding),
    outputs: readBox(asObject(definition.outputNode).bounding),
  };
  Object.assign(draft.canvas.layout, compact(boxes));
  return { ...draft.canvas, name: asString(definition.name) ?? "Subgraph", inputs, outputs };
}

/** Files that a script wrote may lack places and sizes. Such nodes are arranged below the rest. */
function placeNodes({ canvas, looks }: DraftCanvas, shapes: Shapes): void {
  const unplaced: Canvas["nodes"] = {};
  let bottom = 0;
  for (const [id, look] of looks) {
    const node = getOwn(canvas.nodes, id);
    if (look.y !== undefined) bottom = Math.max(bottom, look.y + (look.height ?? 300));
    if (isBoxed(look)) setOwn(canvas.layout.nodes, id, look);
    else if (node && look.x === undefined) setOwn(unplaced, id, node);
    else if (node)
      setOwn(canvas.layout.nodes, id, { x: 0, y: 0, ...look, ...measureNode(shapes.of(node), look.title ?? "") });
  }
  if (!unlessEmpty(unplaced)) return;
  for (const [id, box] of arrange(unplaced, shapes, (id) => looks.get(id)?.title))
    setOwn(canvas.layout.nodes, id, { ...looks.get(id), ...box, y: box.y + bottom });
}

function isBoxed(look: Partial<NodeLayout>): look is NodeLayout {
  return look.x !== undefined && look.width !== undefined;
}
