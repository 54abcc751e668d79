import type { Catalog } from "../catalog/catalog.ts";
import type { Canvas, Graph, GraphNode, Input } from "../graph/graph.ts";
import { derivedUuid } from "../graph/ids.ts";
import { resolveNodes } from "../graph/resolve-nodes.ts";
import { type Json, sameJson } from "../json/json.ts";
import { compact, getOwn, mapValues, setOwn } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { type Target, unwrapValue } from "../prompt/prompt.ts";
import { namesWidget } from "../variables/tokens.ts";
import { settledText } from "../variables/wildcards.ts";
import type { Source } from "./compile.ts";
import type { FlatNode } from "./expand-subgraphs.ts";
import { traceGraph } from "./trace-graph.ts";
import { groupByHolder, holderKey, isValueFeed, type ValueFeed } from "./trace-inputs.ts";

const feedKey = ({ at, spec }: ValueFeed) => holderKey({ at, input: spec.name });

/**
 * The graph with values for inputs of its prompt written back where they came from: a widget, a primitive or a promoted
 * widget. An input that must part from others fed by the same value is unwired. Text is literal. Unknown ids are skipped.
 */
export function withValues(
  graph: Graph,
  values: (Target & { value: Json })[],
  catalog: Catalog,
  limits: Limits = DEFAULT_LIMITS,
): Graph {
  const resolved = resolveNodes(graph, catalog);
  const { nodes, active, feeds } = traceGraph(resolved, catalog, limits);
  const wanted = new Map(values.map(({ node, input, value }) => [JSON.stringify([node, input]), unwrapValue(value)]));
  const editor = new GraphEditor(resolved, nodes);

  for (const group of groupByHolder(feeds)) {
    const [first] = group;
    const value = first && wanted.get(feedKey(first));
    if (!first || value === undefined || !group.every((feed) => sameJson(wanted.get(feedKey(feed)), value))) continue;
    const written = holding(first.from.held, value);
    if (!sameJson(value, first.from.held.value) || written.literal)
      editor.write(first.from.at, first.from.input, written);
    for (const feed of group) wanted.delete(feedKey(feed));
  }
  const byFlatId = new Map(active.map((at) => [at.flatId, at]));
  for (const { node, input } of values) {
    const at = byFlatId.get(node);
    const value = at && wanted.get(holderKey({ at, input }));
    if (at && value !== undefined)
      editor.write(at, input, holding({ control: getOwn(at.node.inputs, input)?.control }, value));
  }
  return editor.graph;
}

/** A function that says where in a graph the value of an input of its prompt is kept. */
export function valueSources(
  graph: Graph,
  catalog: Catalog,
  limits: Limits = DEFAULT_LIMITS,
): (target: Target) => (Source & { input: string }) | undefined {
  const feeds = traceGraph(graph, catalog, limits).feeds.filter(isValueFeed);
  const holders = new Map(feeds.map((feed) => [feedKey(feed), feed.from]));
  return ({ node, input }) => {
    const from = holders.get(JSON.stringify([node, input]));
    return from && { path: from.at.scope.path, node: from.at.id, input: from.input };
  };
}

function holding(input: Input, value: Json): Input {
  const literal = typeof value === "string" && (settledText(value) !== value || namesWidget(value));
  return compact({ ...input, value, literal: literal || undefined });
}

/** Edits a copy of a graph. A subgraph that several instances use is copied for the one that changes. */
class GraphEditor {
  readonly graph: Graph;
  private readonly uses = new Map<string, number>();

  constructor(graph: Graph, flat: FlatNode[]) {
    this.graph = { ...ownNodes(graph), subgraphs: mapValues(graph.subgraphs, ownNodes) };
    for (const { node, shape } of flat) {
      if (shape.kind === "subgraph") this.uses.set(node.class, (this.uses.get(node.class) ?? 0) + 1);
    }
  }

  write(at: FlatNode, name: string, input: Input): void {
    change(this.canvasOf(at), at.id, (node) => {
      const inputs = { ...node.inputs };
      setOwn(inputs, name, input);
      return { ...node, inputs };
    });
  }

  private canvasOf({ scope: { instance } }: FlatNode): Canvas {
    if (!instance) return this.graph;
    const outer = this.canvasOf(instance);
    const id = getOwn(outer.nodes, instance.id)?.class ?? "";
    const subgraph = getOwn(this.graph.subgraphs, id);
    if (!subgraph) throw new Error(`Instance ${instance.flatId} has lost its subgraph`);
    const uses = this.uses.get(id) ?? 1;
    if (uses === 1) return subgraph;
    const copy = ownNodes(subgraph);
    let copyId = derivedUuid(`${id} ${instance.flatId}`);
    while (Object.hasOwn(this.graph.subgraphs, copyId)) copyId = derivedUuid(copyId);
    this.graph.subgraphs[copyId] = copy;
    change(outer, instance.id, (node) => ({ ...node, class: copyId }));
    this.uses.set(id, uses - 1);
    return copy;
  }
}

function ownNodes<T extends Canvas>(canvas: T): T {
  return { ...canvas, nodes: { ...canvas.nodes } };
}

function change(canvas: Canvas, id: string, edit: (node: GraphNode) => GraphNode): void {
  const node = getOwn(canvas.nodes, id);
  if (node) setOwn(canvas.nodes, id, edit(node));
}
