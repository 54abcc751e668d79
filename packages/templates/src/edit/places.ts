import type {
  Canvas,
  Catalog,
  Graph,
  GraphNode,
  Input,
  InputSpec,
  Link,
  Source,
  Subgraph,
  Target,
} from "@gesso/graph-core";
import { findClass, getOwn, SUBGRAPH_INPUTS } from "@gesso/graph-core";
import { resolveNode, Shapes } from "@gesso/graph-core/edit";

/** One input of one node, on the canvas that `path` leads to. */
export type Place = Source & { input: string };

/** A node's id in a prompt. */
export function flatIdOf({ path, node }: Source): string {
  return [...path, node].join(":");
}

/** Further than any real chain of reroutes. It ends a loop of them. */
const LONGEST_WALK = 200;

/** Finds things in a graph with no compile, so it is cheap and also sees what is muted. The graph must not change. */
export class Places {
  readonly graph: Graph;
  private readonly catalog: Catalog;
  private readonly shapes: Shapes;

  constructor(graph: Graph, catalog: Catalog) {
    this.graph = graph;
    this.catalog = catalog;
    this.shapes = new Shapes(graph.subgraphs, catalog);
  }

  /** Where the node with a flat id is. An id may itself hold a colon. */
  locate(flatId: string, path: string[] = []): Source | undefined {
    const nodes = this.canvasAt(path)?.nodes;
    if (!nodes) return undefined;
    if (Object.hasOwn(nodes, flatId)) return { path, node: flatId };
    for (let cut = flatId.indexOf(":"); cut >= 0; cut = flatId.indexOf(":", cut + 1)) {
      const found = this.locate(flatId.slice(cut + 1), [...path, flatId.slice(0, cut)]);
      if (found) return found;
    }
    return undefined;
  }

  placeOf({ node, input }: Target): Place | undefined {
    const source = this.locate(node);
    return source && { ...source, input };
  }

  canvasAt(path: string[]): Canvas | Subgraph | undefined {
    return path.reduce<Canvas | undefined>((outer, id) => {
      const instance = outer && getOwn(outer.nodes, id);
      return instance && getOwn(this.graph.subgraphs, instance.class);
    }, this.graph);
  }

  nodeAt({ path, node }: Source): GraphNode | undefined {
    const saved = getOwn(this.canvasAt(path)?.nodes ?? {}, node);
    return saved && resolveNode(saved, this.catalog);
  }

  inputAt(place: Place): Input | undefined {
    return getOwn(this.nodeAt(place)?.inputs ?? {}, place.input);
  }

  shapeAt(source: Source) {
    const node = this.nodeAt(source);
    return node && this.shapes.of(node);
  }

  specAt(place: Place): InputSpec | undefined {
    return this.shapeAt(place)?.inputs.find(({ name }) => name === place.input);
  }

  titleAt(source: Source): string {
    const own = getOwn(this.canvasAt(source.path)?.layout.nodes ?? {}, source.node)?.title;
    return own ?? this.shapeAt(source)?.title ?? "Node";
  }

  /** A node as artists know it: `KSampler (#3)`. */
  label(flatId: string): string {
    const source = this.locate(flatId);
    return `${source ? this.titleAt(source) : "Node"} (#${flatId})`;
  }

  /** The node itself, or the instance around it, that is muted or bypassed. */
  switchedOff({ path, node }: Source): Source | undefined {
    return [...path, node]
      .map((id, depth) => ({ path: path.slice(0, depth), node: id }))
      .find((source) => this.nodeAt(source)?.mode);
  }

  /** The widget that keeps an input's value: its own, a primitive's or an instance's. None if a node computes it. */
  holderOf(place: Place | undefined): Place | undefined {
    const input = place && this.inputAt(place);
    if (!place || !input) return undefined;
    const { path } = place;
    const own = input.value === undefined ? undefined : place;
    let link = input.link;
    const kindOf = ({ node }: Link) => this.shapeAt({ path, node })?.kind;
    if (link && kindOf(link) === "primitive") return { path, node: link.node, input: "value" };
    for (let step = 0; link && kindOf(link) === "reroute" && step < LONGEST_WALK; step++)
      link = Object.values(this.nodeAt({ path, node: link.node })?.inputs ?? {}).find((each) => each.link)?.link;
    if (!link || kindOf(link) === "primitive" || this.givesNothing(path, link)) return own;
    const [canvas, instance] = [this.canvasAt(path), path.at(-1)];
    if (link.node !== SUBGRAPH_INPUTS || instance === undefined || !canvas || !("inputs" in canvas)) return undefined;
    const outer = { path: path.slice(0, -1), node: instance, input: canvas.inputs[link.output]?.name ?? "" };
    const holder = this.holderOf(outer);
    if (!this.inputAt(outer)?.link) return holder ?? own;
    // Neither a primitive's value nor a wired instance's own crosses into a subgraph.
    return holder?.path.length === outer.path.length ? own : holder;
  }

  /** The inputs of the prompt that take their value from a widget. */
  fedBy(place: Place, depth = 0): Target[] {
    const [shape, { path, node }] = [this.shapeAt(place), place];
    if (!shape || depth > LONGEST_WALK) return [];
    if (shape.kind === "node" || shape.kind === "unresolved") return [{ node: flatIdOf(place), input: place.input }];
    const output = shape.inputs.findIndex(({ name }) => name === place.input);
    const readers =
      shape.kind === "subgraph"
        ? this.readersOf([...path, node], { node: SUBGRAPH_INPUTS, output })
        : this.readersOf(path, { node, output: 0 });
    return readers.flatMap((reader) => this.fedBy(reader, depth + 1));
  }

  /** Every node, those inside each instance too. */
  *all(path: string[] = [], within: string[] = []): Generator<Source & { saved: GraphNode }> {
    for (const [node, saved] of Object.entries(this.canvasAt(path)?.nodes ?? {})) {
      yield { path, node, saved };
      if (Object.hasOwn(this.graph.subgraphs, saved.class) && !within.includes(saved.class))
        yield* this.all([...path, node], [...within, saved.class]);
    }
  }

  /** The flat ids of the nodes that give results. */
  outputNodes(): string[] {
    return [...this.all()].filter(({ saved }) => findClass(this.catalog, saved.class)?.isOutput).map(flatIdOf);
  }

  /** A widget wired to such a node falls back on its own value. */
  private givesNothing(path: string[], { node, output }: Link): boolean {
    const { mode, inputs: held = {} } = this.nodeAt({ path, node }) ?? {};
    if (mode !== "bypassed") return mode === "muted";
    const { inputs = [], outputs = [] } = this.shapeAt({ path, node }) ?? {};
    return !inputs.some(({ name, type }) => getOwn(held, name)?.link && [outputs[output]?.type, "*"].includes(type));
  }

  private readersOf(path: string[], from: Link): Place[] {
    return Object.entries(this.canvasAt(path)?.nodes ?? {}).flatMap(([node, { inputs }]) =>
      Object.entries(inputs)
        .filter(([, { link }]) => link?.node === from.node && link.output === from.output)
        .map(([input]) => ({ path, node, input })),
    );
  }
}
