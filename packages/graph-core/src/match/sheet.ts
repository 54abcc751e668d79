import { unnamedValues } from "../graph/describe-node.ts";
import type { Canvas, Graph, GraphNode, NodeLayout, Subgraph } from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import type { Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { isLink, type Prompt, type PromptNode } from "../prompt/prompt.ts";
import { isDrawn } from "./is-drawn.ts";
import type { Place } from "./match.ts";

/** A workflow taken apart, so that its pieces can be paired with another's. */
export interface Sheet {
  graph: Graph;
  prompt: Prompt;
  root: Board;
  /** The subgraphs, by id. */
  boards: Map<string, Board>;
  items: Item[];
  /** The items that the root leads to, by flat id. */
  flat: Map<string, Item>;
  /** If not, its nodes say nothing by where they are. */
  isDrawn: boolean;
}

/** A canvas of a Sheet. */
export interface Board {
  /** Null for the root. */
  id: string | null;
  canvas: Canvas | Subgraph;
  parts: Map<string, Part>;
}

/** A node on a Board. */
export interface Part {
  board: Board;
  id: string;
  node: GraphNode;
  look: NodeLayout | undefined;
  /** The subgraph, if this is an instance. */
  inside: Board | undefined;
  /** One for each instance of its board. */
  items: Item[];
}

/** A node as it stands in one instance of its canvas, whether or not it runs. */
export interface Item {
  flatId: string;
  /** Instances have one class, since pasting gives a subgraph a new id. */
  class: string;
  /** Absent for a node that only the prompt has. */
  part: Part | undefined;
  /** The instance that it is in. */
  parent: Item | undefined;
  /** Its node of the prompt. */
  runs: PromptNode | undefined;
  title: string | undefined;
  values: Map<string, Json>;
  /** For a node that runs, these are the prompt's wires, which see through reroutes and boundaries. */
  sources: Map<string, Edge>;
  readers: Edge[];
}

/** A wire. */
export interface Edge {
  from: Item;
  output: number;
  to: Item;
  input: string;
}

/** The class of every instance's Item. */
export const INSTANCE = "\0subgraph";

/** Takes a workflow apart. Its subgraphs must be known to expand within the limits. */
export function takeApart(graph: Graph, prompt: Prompt): Sheet {
  const boardOf = (id: string | null, canvas: Canvas): Board => ({ id, canvas, parts: new Map() });
  const root = boardOf(null, graph);
  const boards = new Map(byId(graph.subgraphs).map(([id, canvas]) => [id, boardOf(id, canvas)]));
  for (const board of [root, ...boards.values()]) {
    const { nodes, layout } = board.canvas;
    for (const [id, node] of byId(nodes)) {
      const look = getOwn(layout.nodes, id);
      board.parts.set(id, { board, id, node, look, inside: boards.get(node.class), items: [] });
    }
  }
  const sheet: Sheet = { graph, prompt, root, boards, items: [], flat: new Map(), isDrawn: isDrawn(graph) };
  expand(sheet, root, undefined);
  for (const flatId of Object.keys(prompt)) {
    const runs = prompt[flatId];
    if (runs && !sheet.flat.get(flatId)?.runs) sheet.flat.set(flatId, addItem(sheet, { flatId, runs }));
  }
  for (const item of sheet.items) connect(item, sheet.flat);
  for (const board of boards.values()) addUnused(sheet, board);
  return sheet;
}

/** Where a part is drawn. */
export function placeOf({ board, id }: Part): Place {
  return { subgraph: board.id, node: id };
}

/** Every canvas, the root first. */
export function allBoards({ root, boards }: Sheet): Board[] {
  return [root, ...boards.values()];
}

function expand(sheet: Sheet, board: Board, parent: Item | undefined): void {
  for (const part of board.parts.values()) {
    const flatId = parent ? `${parent.flatId}:${part.id}` : part.id;
    const inPrompt = getOwn(sheet.prompt, flatId);
    const runs = inPrompt?.class_type === part.node.class ? inPrompt : undefined;
    const item = addItem(sheet, { flatId, part, parent, runs });
    sheet.flat.set(flatId, item);
    if (part.inside) expand(sheet, part.inside, item);
  }
}

function addUnused(sheet: Sheet, board: Board): void {
  const unused = [...board.parts.values()].filter(({ items }) => items.length === 0);
  const items = unused.map((part) => addItem(sheet, { flatId: `${board.id}:${part.id}`, part }));
  const flat = new Map(items.map((item) => [item.flatId, item]));
  for (const item of items) connect(item, flat);
}

function addItem(sheet: Sheet, { flatId, part, parent, runs }: Pick<Item, "flatId"> & Partial<Item>): Item {
  const item: Item = {
    flatId,
    class: part?.inside ? INSTANCE : (runs?.class_type ?? part?.node.class ?? ""),
    part,
    parent,
    runs,
    title: runs?._meta?.title ?? part?.look?.title,
    values: new Map(),
    sources: new Map(),
    readers: [],
  };
  sheet.items.push(item);
  part?.items.push(item);
  return item;
}

function connect(to: Item, flat: Map<string, Item>): void {
  const { runs, part, values } = to;
  function wire(input: string, id: string, output: number): void {
    const from = flat.get(id);
    if (!from) return;
    const edge = { from, output, to, input };
    to.sources.set(input, edge);
    // A node that runs looks the same in a UI file and in an API file, which has none of the others.
    if (runs || !from.runs) from.readers.push(edge);
  }
  if (runs) {
    for (const input of Object.keys(runs.inputs)) {
      const value = runs.inputs[input] ?? null;
      if (isLink(value)) wire(input, value[0], value[1]);
      else values.set(input, value);
    }
  } else if (part) {
    const prefix = to.flatId.slice(0, to.flatId.length - part.id.length);
    for (const [input, { value, link }] of Object.entries(part.node.inputs)) {
      if (link) wire(input, prefix + link.node, link.output);
      else if (value !== undefined) values.set(input, value);
    }
  }
  if (part?.node.unresolved) for (const { label, value = null } of unnamedValues(part.node)) values.set(label, value);
}
