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
  const outlines = new Map<string, Outline>();
  const outline = ({ nodes }: Canvas, name = "", sockets = 0): Outline => {
    const all = Object.values(nodes);
    const inputs = all.reduce((sum, node) => sum + Object.keys(node.inputs).length, sockets);
    return { name, classes: all.map((node) => node.class), inputs };
  };
  for (const [id, inner] of Object.entries(graph.subgraphs))
    outlines.set(id, outline(inner, inner.name, inner.inputs.length + inner.outputs.length));
  // Most workflows have no subgraphs, and this runs for each compile.
  if (outlines.size === 0) return Object.keys(graph.nodes).length > limits.nodes ? tooManyNodes(limits) : undefined;
  return checkOutlines(outline(graph), outlines, limits);
}

/** The same for a workflow as the editor saves it, with its definitions by id, before any of it is read. */
export function checkSavedNesting(root: JsonObject, definitions: Map<string, JsonObject>, limits: Limits) {
  const outlines = new Map<string, Outline>();
  const outline = (canvas: JsonObject): Outline => {
    const all = asArray(canvas.nodes).map(asObject);
    const sockets = asArray(canvas.inputs).length + asArray(canvas.outputs).length;
    return {
      name: asString(canvas.name) ?? "Subgraph",
      classes: all.map((node) => asString(node.type) ?? ""),
      inputs: all.reduce((sum, node) => sum + asArray(node.inputs).length, sockets),
    };
  };
  for (const [id, inner] of definitions) outlines.set(id, outline(inner));
  return checkOutlines(outline(root), outlines, limits);
}

/** What a canvas adds each time that it is expanded. */
interface Outline {
  name: string;
  /** The class of each of its nodes. */
  classes: string[];
  /** Its nodes' inputs, and its own sockets. */
  inputs: number;
}

interface Size {
  nodes: number;
  inputs: number;
  depth: number;
}

function checkOutlines(root: Outline, outlines: Map<string, Outline>, limits: Limits): WorkflowError | undefined {
  const inside = (id: string) => outlines.get(id)?.classes.filter((name) => outlines.has(name)) ?? [];
  const { reached, cycles } = walkUpstream(outlines.keys(), inside);
  const [[looped] = []] = cycles;
  if (looped !== undefined) {
    const message = `The subgraph "${outlines.get(looped)?.name}" contains itself. Remove the inner copy.`;
    return new WorkflowError("recursive_subgraph", message);
  }
  const sizes = new Map<string, Size>();
  const measure = ({ classes, inputs }: Outline): Size => {
    const size = { nodes: classes.length, inputs, depth: 0 };
    for (const name of classes) {
      const inner = sizes.get(name);
      if (!inner) continue;
      size.nodes += inner.nodes;
      size.inputs += inner.inputs;
      size.depth = Math.max(size.depth, inner.depth + 1);
    }
    return size;
  };
  for (const id of reached) sizes.set(id, measure(outlines.get(id) ?? root));
  return checkSize(measure(root), limits);
}

function checkSize({ nodes, inputs, depth }: Size, limits: Limits): WorkflowError | undefined {
  if (depth > limits.subgraphDepth) {
    const cause = `Subgraphs are nested ${depth} deep, and the limit is ${limits.subgraphDepth}`;
    return pastLimit("subgraphDepth", cause, "Unpack some of them");
  }
  if (nodes > limits.nodes) return tooManyNodes(limits);
  if (inputs <= limits.jsonValues) return undefined;
  const cause = `With its subgraphs expanded the workflow has more than ${limits.jsonValues} values, which is the limit`;
  return pastLimit("jsonValues", cause, "Use fewer instances, or fewer inputs");
}
