import type { InputSpec } from "../catalog/catalog.ts";
import {
  type Canvas,
  type GraphNode,
  type Input,
  type Layout,
  type Link,
  type NodeLayout,
  type Socket,
  SUBGRAPH_INPUTS,
  SUBGRAPH_OUTPUTS,
  type Subgraph,
} from "../graph/graph.ts";
import { byId } from "../graph/ids.ts";
import type { Shape } from "../graph/shapes.ts";
import { append, compact, getOwn, setOwn } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import type { Draft } from "./draft.ts";
import { refuse } from "./refuse.ts";
import { same } from "./same.ts";

/** A wire on one canvas. One to a subgraph's output ends at `SUBGRAPH_OUTPUTS`, under that output's name. */
export interface Wire {
  from: Link;
  to: Target;
}

/** One canvas of a draft. A write that changes nothing keeps every identity. */
export class Sheet {
  readonly draft: Draft;
  /** Its subgraph's id. The root has none. */
  readonly id: string | undefined;
  /** The nodes at either end of a wire that came or went. */
  readonly rewired = new Set<string>();
  /** The inputs that lost their wire. */
  readonly vacated: Target[] = [];
  private leaving: Map<string, Wire[]> | undefined;

  constructor(draft: Draft, id: string | undefined) {
    this.draft = draft;
    this.id = id;
  }

  get canvas(): Canvas {
    return this.id === undefined ? this.draft.graph : this.subgraph;
  }

  get subgraph(): Subgraph {
    const subgraph = this.id === undefined ? undefined : getOwn(this.draft.graph.subgraphs, this.id);
    return subgraph ?? refuse("This can only be done inside a subgraph.");
  }

  ids(): string[] {
    return byId(this.canvas.nodes).map(([id]) => id);
  }

  has(id: string): boolean {
    return Object.hasOwn(this.canvas.nodes, id);
  }

  /** Whether the id is that of one of a subgraph's two pseudo-nodes. */
  isEdge(id: string): boolean {
    return this.id !== undefined && (id === SUBGRAPH_INPUTS || id === SUBGRAPH_OUTPUTS);
  }

  node(id: string): GraphNode {
    return this.draft.resolve(getOwn(this.canvas.nodes, id) ?? refuse(`There is no node #${id} on this canvas.`));
  }

  shape(id: string): Shape {
    return this.draft.shapes.of(this.node(id));
  }

  kind(id: string): Shape["kind"] | undefined {
    return this.has(id) ? this.shape(id).kind : undefined;
  }

  look(id: string): NodeLayout {
    return getOwn(this.canvas.layout.nodes, id) ?? refuse(`There is no node #${id} on this canvas.`);
  }

  /** A node as a message names it. */
  label(id: string): string {
    if (this.isEdge(id)) return `The subgraph's ${id === SUBGRAPH_INPUTS ? "input" : "output"}`;
    return `${this.look(id).title ?? this.shape(id).title} (#${id})`;
  }

  /** The contents of a node that is an instance. */
  inside(id: string): Sheet | undefined {
    const name = getOwn(this.canvas.nodes, id)?.class;
    return name !== undefined && Object.hasOwn(this.draft.graph.subgraphs, name) ? this.draft.sheet(name) : undefined;
  }

  inputs(id: string): InputSpec[] {
    if (!this.isEdge(id)) return this.shape(id).inputs;
    return id === SUBGRAPH_OUTPUTS ? this.subgraph.outputs : [];
  }

  outputs(id: string): Socket[] {
    if (!this.isEdge(id)) return this.has(id) ? this.shape(id).outputs : [];
    return id === SUBGRAPH_INPUTS ? this.subgraph.inputs : [];
  }

  spec({ node, input }: Target): InputSpec {
    return (
      this.inputs(node).find(({ name }) => name === input) ?? refuse(`${this.label(node)} has no input "${input}".`)
    );
  }

  input({ node, input }: Target): Input | undefined {
    if (this.isEdge(node)) return this.subgraph.outputs.find(({ name }) => name === input);
    return this.has(node) ? getOwn(this.node(node).inputs, input) : undefined;
  }

  wires(): Wire[] {
    const ends = (node: string, inputs: [string, Input][]) =>
      inputs.flatMap(([input, { link }]) => (link ? [{ from: link, to: { node, input } }] : []));
    const outputs = this.id === undefined ? [] : this.subgraph.outputs;
    return [
      ...byId(this.canvas.nodes).flatMap(([id, node]) => ends(id, Object.entries(node.inputs))),
      ...outputs.flatMap((output) => ends(SUBGRAPH_OUTPUTS, [[output.name, output]])),
    ];
  }

  /** The wires that leave a node, or one of its outputs. */
  wiresFrom(node: string, output?: number): Wire[] {
    if (!this.leaving) {
      this.leaving = new Map();
      for (const wire of this.wires()) append(this.leaving, wire.from.node, wire);
    }
    return (this.leaving.get(node) ?? []).filter(({ from }) => output === undefined || from.output === output);
  }

  put(id: string, node: GraphNode): void {
    if (this.has(id) && same(this.node(id), node)) return;
    setOwn(this.writableNodes(), id, compact(node));
  }

  place(id: string, look: NodeLayout): void {
    if (!same(getOwn(this.canvas.layout.nodes, id), compact(look))) setOwn(this.writableLooks(), id, compact(look));
  }

  remove(id: string): void {
    for (const { link } of Object.values(this.node(id).inputs)) if (link) this.rewired.add(link.node);
    this.rewired.add(id);
    delete this.writableNodes()[id];
    delete this.writableLooks()[id];
  }

  setLayout<K extends Exclude<keyof Layout, "nodes">>(key: K, value: Layout[K]): void {
    if (same(this.canvas.layout[key], value)) return;
    const layout = this.writableLayout();
    if (value === undefined) delete layout[key];
    else layout[key] = value;
  }

  setSubgraph(part: Partial<Pick<Subgraph, "name" | "inputs" | "outputs">>): void {
    const { name, inputs, outputs } = this.subgraph;
    if (same({ name, inputs, outputs }, { name, inputs, outputs, ...part })) return;
    this.leaving = undefined;
    Object.assign(this.draft.writable(this.id), part);
  }

  private writableNodes(): Canvas["nodes"] {
    const canvas = this.draft.writable(this.id);
    this.leaving = undefined;
    canvas.nodes = this.draft.own(canvas.nodes);
    return canvas.nodes;
  }

  private writableLayout(): Layout {
    const canvas = this.draft.writable(this.id);
    canvas.layout = this.draft.own(canvas.layout);
    return canvas.layout;
  }

  private writableLooks(): Layout["nodes"] {
    const layout = this.writableLayout();
    layout.nodes = this.draft.own(layout.nodes);
    return layout.nodes;
  }
}
