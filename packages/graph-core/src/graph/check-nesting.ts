import { WorkflowError } from "../finding.ts";
import { asArray, asObject, asString, type JsonObject } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { type Limits, pastLimit, tooManyNodes } from "../limits.ts";
import { walkUpstream } from "../validate/walk-upstream.ts";
import type { Canvas, Graph } from "./graph.ts";

/** The ids of a graph's subgraphs, each after those that it contains, and the loops among them. */
export function subgraphOrder({ subgraphs }: Graph) {
  const inside = (id: string) => Object.values(getOwn(subgraphs, id)?.nodes ?? {}).map((node) => node.class);
  return walkUpstream(Object.keys(subgraphs), (id) => inside(id).filter((name) => Object.hasOwn(subgraphs, name)));
}

/** Why a graph's subgraphs cannot be expanded, if they cannot. It counts without expanding them. */
export function checkNesting(graph: Graph, limits: Limits): WorkflowError | undefined {
  const classesOn = ({ nodes }: Canvas) => Object.values(nodes).map((node) => node.class);
  const outlines = new Map<string, Outline>();
  for (const [id, inner] of Object.entries(graph.subgraphs))
    outlines.set(id, { name: inner.name, classes: classesOn(inner) });
  return checkOutlines(classesOn(graph), outlines, limits);
}

/** The same for a workflow as the editor saves it, with its definitions by id, before any of it is read. */
export function checkSavedNesting(root: JsonObject, definitions: Map<string, JsonObject>, limits: Limits) {
  const classesOn = ({ nodes }: JsonObject) => asArray(nodes).map((node) => asString(asObject(node).type) ?? "");
  const outlines = new Map<string, Outline>();
  for (const [id, inner] of definitions)
    outlines.set(id, { name: asString(inner.name) ?? "Subgraph", classes: classesOn(inner) });
  return checkOutlines(classesOn(root), outlines, limits);
}

/** A subgraph's name, and the class of each of its nodes. */
interface Outline {
  name: string;
  classes: string[];
}

function checkOutlines(root: string[], outlines: Map<string, Outline>, limits: Limits): WorkflowError | undefined {
  const inside = (id: string) => outlines.get(id)?.classes ?? [];
  const { reached, cycles } = walkUpstream(outlines.keys(), (id) => inside(id).filter((name) => outlines.has(name)));
  const [[looped] = []] = cycles;
  if (looped !== undefined) {
    const message = `The subgraph "${outlines.get(looped)?.name}" contains itself. Remove the inner copy.`;
    return new WorkflowError("recursive_subgraph", message);
  }
  const sizes = new Map<string, { nodes: number; depth: number }>();
  const measure = (classes: string[]) => {
    const size = { nodes: classes.length, depth: 0 };
    for (const name of classes) {
      const inner = sizes.get(name);
      if (!inner) continue;
      size.nodes += inner.nodes;
      size.depth = Math.max(size.depth, inner.depth + 1);
    }
    return size;
  };
  for (const id of reached) sizes.set(id, measure(inside(id)));
  const { nodes, depth } = measure(root);
  if (depth > limits.subgraphDepth) {
    const cause = `Subgraphs are nested ${depth} deep, and the limit is ${limits.subgraphDepth}`;
    return pastLimit("subgraphDepth", cause, "Unpack some of them");
  }
  return nodes > limits.nodes ? tooManyNodes(limits) : undefined;
}
