import type { Catalog } from "../catalog/catalog.ts";
import { highestId } from "../export/highest-id.ts";
import type { Canvas, Graph, GraphNode, Subgraph } from "../graph/graph.ts";
import { derivedUuid } from "../graph/ids.ts";
import { resolveNode } from "../graph/resolve-nodes.ts";
import { Shapes } from "../graph/shapes.ts";
import { getOwn, omit, setOwn } from "../json/records.ts";
import type { EditContext } from "./edit.ts";
import { refuse } from "./refuse.ts";
import { Sheet } from "./sheet.ts";
import { Trail } from "./trail.ts";

/** A graph while it is edited. Each record is copied on its first change, so the rest stays shared with the original. */
export class Draft {
  graph: Graph;
  readonly original: Graph;
  readonly context: EditContext;
  readonly catalog: Catalog;
  readonly open: Sheet;
  readonly trail = new Trail();
  private readonly copies = new Set<object>();
  private readonly sheets = new Map<string | undefined, Sheet>();
  private readonly resolved = new Map<GraphNode, GraphNode>();
  private knownShapes: Shapes | undefined;
  private lastNodeId: number | undefined;
  private lastDotId: number | undefined;

  constructor(graph: Graph, context: EditContext) {
    this.graph = graph;
    this.original = graph;
    this.context = context;
    this.catalog = context.catalog;
    this.open = this.sheetAt(context.path);
  }

  get shapes(): Shapes {
    this.knownShapes ??= new Shapes(this.graph.subgraphs, this.catalog);
    return this.knownShapes;
  }

  /** The inside of a subgraph, or the root. */
  sheet(subgraph?: string): Sheet {
    const sheet = this.sheets.get(subgraph) ?? new Sheet(this, subgraph);
    this.sheets.set(subgraph, sheet);
    return sheet;
  }

  sheetAt(path: string[]): Sheet {
    return path.reduce(
      (outer, id) => outer.inside(id) ?? refuse(`${outer.label(id)} is not a subgraph.`),
      this.sheet(),
    );
  }

  allSheets(): Sheet[] {
    return [undefined, ...Object.keys(this.graph.subgraphs)].map((id) => this.sheet(id));
  }

  /** Every instance of a subgraph, on any canvas. */
  instancesOf(subgraph: string | undefined): { sheet: Sheet; id: string }[] {
    return this.allSheets().flatMap((sheet) =>
      Object.entries(sheet.canvas.nodes).flatMap(([id, node]) => (node.class === subgraph ? [{ sheet, id }] : [])),
    );
  }

  resolve(node: GraphNode): GraphNode {
    if (!node.unresolved) return node;
    const resolved = this.resolved.get(node) ?? resolveNode(node, this.catalog);
    this.resolved.set(node, resolved);
    return resolved;
  }

  /** A copy that may be changed in place. */
  own<T extends object>(record: T): T {
    if (this.copies.has(record)) return record;
    const copy = { ...record };
    this.copies.add(copy);
    return copy;
  }

  /** A canvas that may be changed in place. Its parts must still be made one's own. */
  writable(subgraph: string | undefined): Canvas {
    this.graph = this.own(this.graph);
    if (subgraph === undefined) return this.graph;
    const copy = this.own(this.sheet(subgraph).subgraph);
    this.define(subgraph, copy);
    return copy;
  }

  /** Sets a subgraph's definition, or removes it. */
  define(id: string, subgraph: Subgraph | undefined): void {
    this.graph = this.own(this.graph);
    this.graph.subgraphs = subgraph ? this.own(this.graph.subgraphs) : omit(this.graph.subgraphs, [id]);
    if (subgraph) setOwn(this.graph.subgraphs, id, subgraph);
    this.knownShapes = undefined;
  }

  newNodeId(): string {
    this.lastNodeId ??= Math.max(lastNodeId(this.original), this.context.lastNodeId ?? 0);
    return String(++this.lastNodeId);
  }

  newDotId(): string {
    this.lastDotId ??= highestId(this.original, (canvas) => Object.keys(canvas.layout.reroutes ?? {}));
    return String(++this.lastDotId);
  }

  /** The id depends on `content`, so that two branches that each make a subgraph do not give theirs the same one. */
  newSubgraphId(content: string): string {
    let id = derivedUuid(content);
    while (getOwn(this.graph.subgraphs, id)) id = derivedUuid(id);
    return id;
  }
}

/** The highest node id on any canvas. */
export function lastNodeId(graph: Graph): number {
  return highestId(graph, (canvas) => Object.keys(canvas.nodes));
}
