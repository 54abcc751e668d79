import { type Catalog, findClass, type InputSpec } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { FlatNode } from "../compile/expand-subgraphs.ts";
import { type Trace, traceGraph } from "../compile/trace-graph.ts";
import { type Feed, isActive, isValueFeed } from "../compile/trace-inputs.ts";
import { WorkflowError } from "../finding.ts";
import type { Canvas, Graph, GraphNode } from "../graph/graph.ts";
import type { Json } from "../json/json.ts";
import { append, compact, mapValues } from "../json/records.ts";
import type { Limits } from "../limits.ts";
import { isLink, type Prompt, type PromptNode, unwrapValue } from "../prompt/prompt.ts";
import type { Idle } from "./dependencies.ts";

/** A node, wherever it is and whether or not it runs, with the values that reach it. */
export interface SurveyedNode {
  id: string;
  title: string;
  node: Pick<GraphNode, "class" | "carried" | "unresolved">;
  idle?: Idle;
  values: { input: string; value: Json; spec?: InputSpec; literal?: boolean }[];
  /** The flat ids of the nodes that are wired to it. */
  sources: string[];
}

/** Every node of a graph, subgraphs expanded. What `prompt` says of a node wins, as a picture's own prompt is what ran. */
export function surveyNodes(graph: Graph, catalog: Catalog, limits: Limits, prompt?: Prompt | null): SurveyedNode[] {
  const trace = traceGraph(graph, catalog, limits);
  const [refusal] = trace.findings;
  if (trace.nodes.length === 0 && refusal) throw new WorkflowError(refusal.code, refusal.message);
  const saved = new Map(trace.nodes.map((at) => [at.flatId, at]));
  const surveyed = new Map<string, SurveyedNode>();
  if (prompt) {
    for (const [id, node] of Object.entries(prompt)) surveyed.set(id, fromPrompt(id, node, saved.get(id), catalog));
  } else {
    const feeds = feedsByNode(trace);
    for (const at of trace.active) surveyed.set(at.flatId, fromFeeds(at, feeds.get(at)));
  }
  const whole = trace.nodes.some(({ node }) => node.mode) ? traceGraph(switchedOn(graph), catalog, limits) : trace;
  const feeds = feedsByNode(whole);
  const modes = modeFinder(graph);
  for (const at of whole.nodes) {
    if (surveyed.has(at.flatId) || at.shape.kind === "subgraph") continue;
    surveyed.set(at.flatId, { ...fromFeeds(at, feeds.get(at)), idle: isActive(at) ? modes(at) : "editor" });
  }
  return [...surveyed.values()];
}

function fromPrompt(id: string, node: PromptNode, saved: FlatNode | undefined, catalog: Catalog): SurveyedNode {
  const nodeClass = findClass(catalog, node.class_type);
  const specs = new Map((nodeClass ? inputSpecs(nodeClass, node.inputs) : []).map((spec) => [spec.name, spec]));
  const inputs = Object.entries(node.inputs);
  return {
    id,
    title: node._meta?.title || nodeClass?.title || node.class_type,
    node: { class: node.class_type, carried: saved?.node.class === node.class_type ? saved.node.carried : undefined },
    // A compiled text keeps its braces and comments only if it has a choice in it.
    values: inputs.flatMap(([input, value]) =>
      isLink(value) ? [] : { input, value: unwrapValue(value), spec: specs.get(input), literal: !hasChoice(value) },
    ),
    sources: inputs.flatMap(([, value]) => (isLink(value) ? value[0] : [])),
  };
}

function hasChoice(value: Json): boolean {
  return typeof value === "string" && value.includes("{") && value.includes("|");
}

function fromFeeds({ flatId, title, node, shape }: FlatNode, feeds: Feed[] = []): SurveyedNode {
  return {
    id: flatId,
    title,
    node,
    values: feeds.filter(isValueFeed).map(({ spec, from: { held } }) => ({
      input: spec.name,
      value: held.value,
      spec: shape.kind === "node" && !spec.undeclared ? spec : undefined,
      literal: held.literal,
    })),
    sources: feeds.flatMap(({ from }) => ("output" in from ? from.flatId : [])),
  };
}

function feedsByNode({ feeds }: Trace): Map<FlatNode, Feed[]> {
  const byNode = new Map<FlatNode, Feed[]>();
  for (const feed of feeds) append(byNode, feed.at, feed);
  return byNode;
}

function switchedOn(graph: Graph): Graph {
  const on = <T extends Canvas>(canvas: T): T => ({
    ...canvas,
    nodes: mapValues(canvas.nodes, (node) => (node.mode ? compact({ ...node, mode: undefined }) : node)),
  });
  return { ...on(graph), subgraphs: mapValues(graph.subgraphs, on) };
}

/** A function that gives the saved mode of a node, or of the nearest instance around it that has one. */
function modeFinder(graph: Graph): (at: FlatNode) => Idle {
  const find = (at: FlatNode): Idle => {
    const { instance } = at.scope;
    const canvas = instance ? graph.subgraphs[instance.node.class] : graph;
    return canvas?.nodes[at.id]?.mode ?? (instance ? find(instance) : "unconnected");
  };
  return find;
}
