import { type Catalog, findClass, type InputSpec } from "../catalog/catalog.ts";
import type { Canvas, Graph, GraphNode } from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import { type Shape, Shapes, typeOfValue } from "../graph/shapes.ts";
import { getOwn, setOwn } from "../json/records.ts";
import { highestId } from "./highest-id.ts";

const PRIMITIVES: Record<string, string> = {
  INT: "PrimitiveInt",
  FLOAT: "PrimitiveFloat",
  BOOLEAN: "PrimitiveBoolean",
  STRING: "PrimitiveStringMultiline",
};

/** The sockets of a node that hold a value. A prompt allows that, but the editor has no widget to keep it in. */
export function strandedInputs(node: GraphNode, shape: Shape): InputSpec[] {
  if (shape.kind !== "node") return [];
  return shape.inputs.filter(({ name, widget, undeclared }) => {
    const input = getOwn(node.inputs, name);
    return !widget && !undeclared && input && !input.link && (input.value ?? null) !== null;
  });
}

/** The graph with each value on a socket moved into one of ComfyUI's primitive nodes, where there is one for its type. */
export function wireLiterals(graph: Graph, catalog: Catalog): Graph {
  const shapes = new Shapes(graph.subgraphs, catalog);
  let lastId = highestId(graph, (canvas) => Object.keys(canvas.nodes));

  function rewire<T extends Canvas>(canvas: T): T {
    const nodes = { ...canvas.nodes };
    const boxes = { ...canvas.layout.nodes };
    for (const [id, node] of byId(canvas.nodes)) {
      const inputs = { ...node.inputs };
      for (const [at, { name }] of strandedInputs(node, shapes.of(node)).entries()) {
        const value = getOwn(inputs, name)?.value ?? null;
        const primitive = PRIMITIVES[typeOfValue(value)];
        if (!primitive || !findClass(catalog, primitive)) continue;
        const source = String(++lastId);
        const { x = 0, y = 0 } = getOwn(boxes, id) ?? {};
        nodes[source] = { class: primitive, inputs: { value: { value } } };
        boxes[source] = { x: x + at * 110, y: y - 34, width: 240, height: 90, title: name, collapsed: true };
        setOwn(inputs, name, { link: { node: source, output: 0 } });
        setOwn(nodes, id, { ...node, inputs });
      }
    }
    return { ...canvas, nodes, layout: { ...canvas.layout, nodes: boxes } };
  }

  return {
    ...rewire(graph),
    subgraphs: Object.fromEntries(byId(graph.subgraphs).map(([id, inner]) => [id, rewire(inner)])),
  };
}
