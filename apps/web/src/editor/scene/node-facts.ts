import {
  type Canvas,
  type Catalog,
  describeNode,
  type Graph,
  type GraphNode,
  getOwn,
  type InputSpec,
  type Json,
  type Subgraph,
} from "@gesso/graph-core";
import { NEW_SOCKET, resolveNode, Shapes } from "@gesso/graph-core/edit";
import { boundaryNodes } from "../../graph/view-canvas.ts";
import type { FaceFacts } from "./view-face.ts";

/** What ComfyUI calls the nodes that no catalog has a title for. */
const TITLES = new Map([
  ["PrimitiveNode", "Primitive"],
  ["MarkdownNote", "Markdown Note"],
]);

/** What the graph alone says of a node. */
export type GraphFacts = Omit<FaceFacts, "marks" | "wired" | "layout">;

/** Describes a node for editing. A promoted widget that holds no value of its own shows the one inside. */
export function nodeFacts(
  canvas: Canvas,
  id: string,
  node: GraphNode,
  from: { graph: Graph; catalog: Catalog },
): GraphFacts {
  const { graph, catalog } = from;
  const shapes = new Shapes(graph.subgraphs, catalog);
  const resolved = resolveNode(node, catalog);
  const description = describeNode(canvas, id, graph, catalog);
  const shownValue = (of: GraphNode, name: string, depth: number): Json | undefined => {
    const own = getOwn(of.inputs, name)?.value;
    const subgraph = getOwn(graph.subgraphs, of.class);
    if (own !== undefined || !subgraph || depth === 0) return own;
    const inner = shapes.promotions(subgraph)[subgraph.inputs.findIndex((input) => input.name === name)];
    return inner && shownValue(inner.node, inner.spec.name, depth - 1);
  };
  const declared = resolved.unresolved ? [] : shapes.of(resolved).inputs;
  const specs = description.kind === "primitive" ? primitiveSpecs(canvas, id, declared, shapes) : declared;
  const inputs = description.inputs.flatMap((input) => {
    if (!input.widget) return input;
    const value = input.value === undefined ? shownValue(resolved, input.name, 32) : input.value;
    // A primitive has no widget until it is wired to one.
    if (description.kind === "primitive" && value === undefined) return [];
    const spec = specs.find(({ name }) => name === input.name);
    const multiline = spec ? spec.multiline : input.multiline;
    return { ...input, value, multiline, control: input.control ?? (spec?.control ? ("fixed" as const) : undefined) };
  });
  return {
    id,
    node,
    description: { ...description, title: TITLES.get(description.title) ?? description.title, inputs },
    specs,
  };
}

/** A primitive's widget has the limits and options of the first widget that it feeds. */
function primitiveSpecs(canvas: Canvas, id: string, own: InputSpec[], shapes: Shapes): InputSpec[] {
  for (const node of Object.values(canvas.nodes)) {
    const [input] = Object.entries(node.inputs).find(([, { link }]) => link?.node === id) ?? [];
    const fed = input !== undefined && shapes.of(node).inputs.find(({ name, widget }) => widget && name === input);
    if (fed) return own.map(({ name }) => ({ ...fed, name }));
  }
  return own;
}

/** A subgraph's inputs and outputs as two nodes, each with a spare socket that adds one. */
export function boundaryFacts(subgraph: Subgraph): Omit<FaceFacts, "marks" | "wired">[] {
  const spare = { name: NEW_SOCKET, type: "*" };
  const withSpares = {
    ...subgraph,
    inputs: [...subgraph.inputs, { ...spare, label: "Add input" }],
    outputs: [...subgraph.outputs, { ...spare, label: "Add output" }],
  };
  return boundaryNodes(withSpares, Object.values(subgraph.layout.nodes)).map((facts) => ({ ...facts, specs: [] }));
}
