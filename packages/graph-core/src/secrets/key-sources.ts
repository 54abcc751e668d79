import { type Canvas, type Graph, type GraphNode, SUBGRAPH_INPUTS } from "../graph/graph.ts";
import { append, getOwn } from "../json/records.ts";
import { browserNode } from "../packs/packs.ts";
import { type KeyName, keyName } from "./looks-like-key.ts";

/** One input of a node on a canvas. */
type Socket = [canvas: Canvas, node: GraphNode, input: string];

/** What in a graph holds a credential without being named as one. */
export interface KeySources {
  /** The nodes that such an input is wired to, however indirectly. */
  nodes: Map<GraphNode, KeyName>;
  /** For subgraph instances, the promoted widgets that lead to one. */
  inputs: Map<GraphNode, Map<string, KeyName>>;
}

/** Follows the wires back from every input that is named as a credential, whether or not its node is switched on. */
export function keySources(graph: Graph): KeySources {
  const sources: KeySources = { nodes: new Map(), inputs: new Map() };
  const pending: [Socket, KeyName][] = [];
  const instances = new Map<Canvas | undefined, [Canvas, GraphNode][]>();
  const setters = new Map<unknown, [Canvas, GraphNode][]>();
  for (const canvas of [graph, ...Object.values(graph.subgraphs)]) {
    for (const node of Object.values(canvas.nodes)) {
      append(instances, getOwn(graph.subgraphs, node.class), [canvas, node]);
      if (browserNode(node.class)?.kind === "set") append(setters, channelOf(node), [canvas, node]);
      for (const input of Object.keys(node.inputs)) {
        const name = keyName(input);
        if (name) pending.push([[canvas, node, input], name]);
      }
    }
  }
  function reach(canvas: Canvas, node: GraphNode | undefined, name: KeyName): void {
    if (!node || sources.nodes.has(node)) return;
    sources.nodes.set(node, name);
    for (const input of Object.keys(node.inputs)) pending.push([[canvas, node, input], name]);
    if (browserNode(node.class)?.kind === "get")
      for (const setter of setters.get(channelOf(node)) ?? []) reach(...setter, name);
    const subgraph = getOwn(graph.subgraphs, node.class);
    for (const { link } of subgraph?.outputs ?? [])
      if (subgraph && link) reach(subgraph, getOwn(subgraph.nodes, link.node), name);
  }
  const boundaries = new Map<Canvas, { name: string }[]>(
    Object.values(graph.subgraphs).map((inner) => [inner, inner.inputs]),
  );
  for (const [[canvas, node, input], name] of pending) {
    const link = getOwn(node.inputs, input)?.link;
    if (link && link.node !== SUBGRAPH_INPUTS) reach(canvas, getOwn(canvas.nodes, link.node), name);
    const promoted = link?.node === SUBGRAPH_INPUTS ? boundaries.get(canvas)?.[link.output]?.name : undefined;
    if (promoted === undefined) continue;
    for (const [outer, instance] of instances.get(canvas) ?? []) {
      const marked = sources.inputs.get(instance) ?? new Map<string, KeyName>();
      if (!marked.has(promoted)) pending.push([[outer, instance, promoted], name]);
      sources.inputs.set(instance, marked.set(promoted, name));
    }
  }
  return sources;
}

/** The name by which a Get finds its Set. */
function channelOf(node: GraphNode): unknown {
  return getOwn(node.inputs, browserNode(node.class)?.value ?? "")?.value;
}
