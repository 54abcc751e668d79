import { type Finding, type Graph, getOwn, type Source, SUBGRAPH_INPUTS, type Target } from "@gesso/graph-core";
import { locate, openScope } from "./scope.ts";
import type { Picture } from "./view.ts";

/** What a template says about one node. */
export interface Marks {
  /** `input` is absent where the parameter's target lies deeper, in a subgraph. */
  params: { name: string; input?: string }[];
  severity?: Finding["severity"];
  picture?: Picture;
}

/** A graph, and what is said about its nodes by flat id. */
export interface Annotated {
  graph: Graph;
  sources: Record<string, Source>;
  params: { name: string; targets: Target[] }[];
  findings: Pick<Finding, "node" | "severity">[];
  pictures: (Picture & { node: string })[];
}

/** The marks on one canvas, by node id. What is inside a subgraph also marks the instance that leads to it. */
export function marksOn(path: string[], { graph, sources, params, findings, pictures }: Annotated): Map<string, Marks> {
  const marks = new Map<string, Marks>();
  const find = (flatId: string | null) => {
    const source = flatId === null ? undefined : locate(graph, sources, flatId);
    if (!source || !path.every((id, depth) => source.path[depth] === id)) return undefined;
    const node = source.path[path.length] ?? source.node;
    const own = marks.get(node) ?? { params: [] };
    marks.set(node, own);
    return { source, own };
  };
  for (const { name, targets } of params) {
    for (const { node, input } of targets) {
      const found = find(node);
      found?.own.params.push({ name, input: promotedName(graph, { ...found.source, input }, path.length) });
    }
  }
  for (const { node, severity } of findings) {
    const own = find(node)?.own;
    if (own && own.severity !== "error") own.severity = severity;
  }
  for (const { node, ...picture } of pictures) {
    const own = find(node)?.own;
    if (own) own.picture = picture;
  }
  return marks;
}

/** The name under which an input shows on the instance at some depth, if every subgraph between passes it up. */
function promotedName(
  graph: Graph,
  { path, node, input }: Source & { input: string },
  depth: number,
): string | undefined {
  const instance = path.at(-1);
  if (instance === undefined || path.length <= depth) return input;
  const { canvas } = openScope(graph, path);
  const link = getOwn(getOwn(canvas.nodes, node)?.inputs ?? {}, input)?.link;
  const socket = link?.node === SUBGRAPH_INPUTS && "inputs" in canvas ? canvas.inputs[link.output] : undefined;
  return socket && promotedName(graph, { path: path.slice(0, -1), node: instance, input: socket.name }, depth);
}
