import { type Canvas, type Graph, getOwn, type Source, SUBGRAPH_INPUTS, type Subgraph } from "@gesso/graph-core";

/** One canvas of a graph, and the subgraph instances that lead to it from the root. */
export interface Scope {
  path: string[];
  /** The title of each instance on the path. */
  titles: string[];
  canvas: Canvas | Subgraph;
}

/** Follows a path of instances as far as it is good. */
export function openScope(graph: Graph, path: string[]): Scope {
  const scope: Scope = { path: [], titles: [], canvas: graph };
  for (const id of path) {
    const instance = getOwn(scope.canvas.nodes, id);
    const subgraph = instance && getOwn(graph.subgraphs, instance.class);
    if (!subgraph) break;
    scope.path.push(id);
    scope.titles.push(getOwn(scope.canvas.layout.nodes, id)?.title ?? subgraph.name);
    scope.canvas = subgraph;
  }
  return scope;
}

/** Where the node with a flat id is. A node that does not run has no source, and is looked for by its id's parts. */
export function locate(graph: Graph, sources: Record<string, Source>, flatId: string): Source | undefined {
  const known = getOwn(sources, flatId);
  if (known) return known;
  if (Object.hasOwn(graph.nodes, flatId)) return { path: [], node: flatId };
  const path = flatId.split(":");
  const node = path.pop() ?? "";
  const scope = openScope(graph, path);
  return scope.path.length === path.length && Object.hasOwn(scope.canvas.nodes, node) ? { path, node } : undefined;
}

/** The node that shows an input: its own, or the outermost instance that it is promoted to. */
export function outermost(graph: Graph, source: Source, input: string): Source {
  const { canvas } = openScope(graph, source.path);
  const link = getOwn(getOwn(canvas.nodes, source.node)?.inputs ?? {}, input)?.link;
  const socket = link?.node === SUBGRAPH_INPUTS && "inputs" in canvas ? canvas.inputs[link.output] : undefined;
  const instance = source.path.at(-1);
  return socket && instance !== undefined
    ? outermost(graph, { path: source.path.slice(0, -1), node: instance }, socket.name)
    : source;
}

/** A path as it is written in a URL. */
export function formatPath(path: string[]): string | undefined {
  return path.map((id) => id.replaceAll("~", "~0").replaceAll("/", "~1")).join("/") || undefined;
}

/** The path that `formatPath` wrote. */
export function parsePath(text: string | undefined): string[] {
  return text?.split("/").map((id) => id.replaceAll("~1", "/").replaceAll("~0", "~")) ?? [];
}
