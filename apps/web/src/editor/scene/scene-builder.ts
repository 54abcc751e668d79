import {
  type Canvas,
  type Catalog,
  type Graph,
  getOwn,
  type Link,
  type NodeLayout,
  SUBGRAPH_OUTPUTS,
  type Subgraph,
} from "@gesso/graph-core";
import type { Selection } from "@gesso/graph-core/edit";
import { tint } from "../../graph/tint.ts";
import { SIZE } from "../../graph/view.ts";
import { unplaced } from "../../graph/view-canvas.ts";
import type { NodeMarks } from "../store/state.ts";
import { Memo } from "./memo.ts";
import { boundaryFacts, nodeFacts } from "./node-facts.ts";
import type { Face, Scene, SceneGroup, SceneNode } from "./scene.ts";
import { viewFace } from "./view-face.ts";
import { type Joint, WireBuilder } from "./wire-builder.ts";

/** What a scene is made from. */
export interface SceneSource {
  graph: Graph;
  canvas: Canvas | Subgraph;
  catalog: Catalog;
  marks: ReadonlyMap<string, NodeMarks>;
  selection: Selection;
}

/** Makes each scene from the one before, so that a change to one node makes one new object and redraws one node. */
export class SceneBuilder {
  private readonly joints = new Memo<{ joints: Joint[]; wired: Map<string, number[]> }>();
  private readonly faces = new Memo<Face>();
  private readonly nodes = new Memo<SceneNode>();
  private readonly groups = new Memo<SceneGroup>();
  private readonly wires = new WireBuilder();

  build({ graph, canvas, catalog, marks, selection }: SceneSource): Scene {
    const subgraph = "inputs" in canvas ? canvas : undefined;
    const { joints, wired } = this.joints.get("", [canvas.nodes, subgraph?.outputs], () => findJoints(canvas));
    const selected = new Set(selection.nodes);
    const placed: SceneNode[] = [];
    const place = (face: Face, { x, y }: NodeLayout) => {
      const isSelected = selected.has(face.id);
      const top = face.kind === "reroute" ? y : y - SIZE.title;
      const { id, width, height } = face;
      placed.push(this.nodes.get(id, [face, x, y, isSelected], () => ({ x, y: top, width, height, face, isSelected })));
    };
    const said = (id: string) => ({ marks: marks.get(id), wired: new Set(wired.get(id)) });

    for (const [index, [id, node]] of Object.entries(canvas.nodes).entries()) {
      const layout = getOwn(canvas.layout.nodes, id) ?? unplaced(index);
      const { width, height, title, color, background, collapsed, inputLabels, outputLabels } = layout;
      const look = [width, height, title, color, background, collapsed, inputLabels, outputLabels];
      const definitions = getOwn(graph.subgraphs, node.class) && graph.subgraphs;
      const face = this.faces.get(id, [node, catalog, definitions, marks.get(id), wired.get(id)?.join(), ...look], () =>
        viewFace({ ...nodeFacts(canvas, id, node, { graph, catalog }), layout, ...said(id) }),
      );
      place(face, layout);
    }
    for (const facts of subgraph ? boundaryFacts(subgraph) : []) {
      const { id, layout } = facts;
      const sources = [subgraph?.inputs, subgraph?.outputs, wired.get(id)?.join(), layout.width];
      place(
        this.faces.get(id, sources, () => viewFace({ ...facts, ...said(id) })),
        layout,
      );
    }

    const inOrder = [...placed.filter((node) => !node.isSelected), ...placed.filter((node) => node.isSelected)];
    const nodes = new Map(inOrder.map((node) => [node.face.id, node]));
    const groups = canvas.layout.groups.map((group, index) => {
      const isSelected = selection.groups.includes(index);
      return this.groups.get(String(index), [group, isSelected], () => ({
        ...group,
        tint: tint(group.color),
        isSelected,
      }));
    });
    for (const memo of [this.faces, this.nodes, this.groups]) memo.sweep();
    return { nodes, groups, ...this.wires.build(joints, nodes, canvas.layout, selection) };
  }
}

/** Every wire of a canvas, and the outputs of each node that one leaves. */
function findJoints(canvas: Canvas | Subgraph) {
  const joints: Joint[] = [];
  const wired = new Map<string, number[]>();
  const join = (from: Link | undefined, node: string, input: string) => {
    if (!from) return;
    joints.push({ from, to: { node, input }, key: JSON.stringify([node, input]) });
    const outputs = wired.get(from.node) ?? [];
    if (!outputs.includes(from.output)) wired.set(from.node, [...outputs, from.output]);
  };
  for (const [id, { inputs }] of Object.entries(canvas.nodes)) {
    for (const [name, { link }] of Object.entries(inputs)) join(link, id, name);
  }
  for (const { name, link } of "outputs" in canvas ? canvas.outputs : []) join(link, SUBGRAPH_OUTPUTS, name);
  return { joints, wired };
}
