import {
  type Box,
  type Canvas,
  type Catalog,
  describeNode,
  type Graph,
  getOwn,
  type Layout,
  type NodeLayout,
  SUBGRAPH_INPUTS,
  SUBGRAPH_OUTPUTS,
  type Subgraph,
  type Target,
} from "@gesso/graph-core";
import type { Marks } from "./marks.ts";
import { tint } from "./tint.ts";
import type { CanvasView, Point, Wire } from "./view.ts";
import { inputPort, type NodeFacts, outputPort, viewNode } from "./view-node.ts";

interface Context {
  graph: Graph;
  catalog: Catalog;
  marks: ReadonlyMap<string, Marks>;
}

type Described = Omit<NodeFacts, "marks" | "wired">;

/** Everything that is drawn of one canvas. */
export function viewCanvas(canvas: Canvas | Subgraph, { graph, catalog, marks }: Context): CanvasView {
  const inner = Object.entries(canvas.nodes).map(([id, node], index) => ({
    id,
    node,
    description: describeNode(canvas, id, graph, catalog),
    layout: getOwn(canvas.layout.nodes, id) ?? unplaced(index),
  }));
  const boxes = inner.map((each) => each.layout);
  const [inputs, outputs] = "inputs" in canvas ? boundaryNodes(canvas, boxes) : [];
  const described = inputs && outputs ? [inputs, ...inner, outputs] : inner;
  const wired = new Map<string, Set<number>>();
  for (const { link } of described.flatMap(({ description }) => description.inputs)) {
    if (link) wired.set(link.node, (wired.get(link.node) ?? new Set<number>()).add(link.output));
  }
  return {
    nodes: described.map((each) => viewNode({ ...each, marks: marks.get(each.id), wired: wired.get(each.id) })),
    wires: findWires(described, canvas.layout),
    groups: canvas.layout.groups.map(({ x, y, width, height, title, color }) => ({
      x,
      y,
      width,
      height,
      title,
      tint: tint(color),
    })),
  };
}

/** A place for the node of this index, if the graph gives it none. */
export function unplaced(index: number): NodeLayout {
  return { x: (index % 8) * 320, y: Math.floor(index / 8) * 360, width: 260, height: 0 };
}

/** A subgraph's inputs and outputs as two nodes, on either side of `boxes` unless they have places of their own. */
export function boundaryNodes({ inputs, outputs, layout }: Subgraph, boxes: Box[]): Described[] {
  const y = boxes[0]?.y ?? 0;
  const left = boxes.reduce((least, box) => Math.min(least, box.x), boxes[0]?.x ?? 0);
  const right = boxes.reduce((most, box) => Math.max(most, box.x + box.width), left);
  const at = (saved: Box | undefined, x: number) => ({
    x,
    y,
    ...saved,
    width: Math.max(140, saved?.width ?? 0),
    height: 0,
  });
  const rows = outputs.map(({ name, label = name, type, link }) => ({ name, label, type, link, widget: false }));
  return [
    {
      id: SUBGRAPH_INPUTS,
      node: { class: "Inputs" },
      description: { title: "Inputs", kind: "boundary", inputs: [], outputs: inputs },
      layout: at(layout.inputs, left - 240),
    },
    {
      id: SUBGRAPH_OUTPUTS,
      node: { class: "Outputs" },
      description: { title: "Outputs", kind: "boundary", inputs: rows, outputs: [] },
      layout: at(layout.outputs, right + 100),
    },
  ];
}

function findWires(described: Described[], layout: Layout): Wire[] {
  const byId = new Map(described.map((each) => [each.id, each]));
  const dotsBefore = rerouteDots(layout);
  return described.flatMap(({ id, node, description }) =>
    description.inputs.flatMap(({ name, type, link }, index) => {
      const source = link && byId.get(link.node);
      const output = link && source?.description.outputs[link.output];
      if (!output) return [];
      return {
        from: { node: link.node, port: outputPort(link.output) },
        to: { node: id, port: inputPort(index) },
        via: dotsBefore({ node: id, input: name }),
        type: output.type === "*" ? type : output.type,
        isDimmed: node.mode === "muted" || source?.node.mode === "muted",
      };
    }),
  );
}

function rerouteDots({ reroutes = {} }: Layout): (target: Target) => Point[] {
  const key = ({ node, input }: Target) => JSON.stringify([node, input]);
  const last = new Map(Object.values(reroutes).flatMap((dot) => (dot.feeds ?? []).map((target) => [key(target), dot])));
  return (target) => {
    const chain = new Set<Point>();
    let dot = last.get(key(target));
    while (dot && !chain.has(dot)) {
      chain.add(dot);
      dot = dot.parent === undefined ? undefined : getOwn(reroutes, dot.parent);
    }
    return [...chain].reverse().map(({ x, y }) => ({ x, y }));
  };
}
