import type { Catalog } from "../catalog/catalog.ts";
import type { Box, Graph, GraphNode, Link, SeedControl } from "../graph/graph.ts";
import type { Json } from "../json/json.ts";
import type { Target } from "../prompt/prompt.ts";

/** A place on a canvas, or a distance. */
export type Point = Pick<Box, "x" | "y">;

/** Things on one canvas. A group is known by its index. `nodes` may hold a subgraph's two pseudo-nodes. */
export interface Selection {
  nodes: string[];
  groups: number[];
  reroutes: string[];
}

/** A socket on the open canvas. */
export type WireEnd = ({ side: "output" } & Link) | ({ side: "input" } & Target);

/** The name of the spare row of `SUBGRAPH_OUTPUTS`. A wire to it, or from past the last input, adds a socket. */
export const NEW_SOCKET = "";

/** A node's two colours, or a group's one, as ComfyUI saves them. */
export interface Colors {
  color: string;
  background: string;
  group: string;
}

/** One change to the open canvas, as plain data. Ids are those of that canvas. */
export type Edit =
  /** `at` is the node's top left, title bar included. `wire` is joined to the first socket that fits. */
  | { type: "add"; class: string; at: Point; wire?: WireEnd }
  /** A paste or a blueprint, under new ids. `keepInputs` keeps the wires from nodes that the fragment left behind. */
  | { type: "insert"; fragment: Graph; at: Point; wire?: WireEnd; keepInputs?: boolean }
  /** `keepInputs` keeps the wires that come from outside the selection. */
  | { type: "duplicate"; selection: Selection; by: Point; keepInputs?: boolean }
  /** Wires that passed through a node are joined up, as bypassing it would. */
  | { type: "delete"; selection: Selection }
  /** `through` is the reroute dot from which the wire was drawn. */
  | { type: "connect"; from: Link; to: Target; through?: string }
  | { type: "disconnect"; at: WireEnd }
  /** `literal` says whether `{a|b}` in a text is plain text. Without it, the text stays as it was. */
  | { type: "set"; node: string; input: string; value: Json; literal?: boolean }
  | { type: "control"; node: string; input: string; control: SeedControl }
  | { type: "mode"; nodes: string[]; mode: GraphNode["mode"] }
  /** Only what is listed moves: see `withContents`. */
  | { type: "move"; selection: Selection; by: Point }
  /** A node's box is in the units of `NodeLayout`. */
  | { type: "resize"; node: string; box: Box }
  | { type: "resizeGroup"; group: number; box: Box }
  /** An empty title gives the node its class's again. An instance's title is its own, not its subgraph's. */
  | { type: "rename"; node: string; title: string }
  | { type: "renameGroup"; group: number; title: string }
  | { type: "color"; selection: Selection; colors: Colors | undefined }
  | { type: "collapse"; nodes: string[]; collapsed: boolean }
  | { type: "group"; box: Box; title: string }
  /** Puts a dot on the wire that feeds `to`: before the dot `before`, or else as the last. */
  | { type: "reroute"; to: Target; at: Point; before?: string }
  /** Lays out these nodes, or all. `boxes` are the sizes that they are drawn at, title bars included. */
  | { type: "tidy"; nodes?: string[]; boxes?: Record<string, Box> }
  | { type: "makeSubgraph"; selection: Selection; name: string }
  | { type: "unpack"; node: string }
  /** Shows a widget of the open subgraph on its instances, or stops doing so. */
  | { type: "promote" | "demote"; node: string; input: string }
  | { type: "renameSubgraph"; subgraph: string; name: string }
  | { type: "renameSocket"; side: "inputs" | "outputs"; index: number; label: string }
  | { type: "removeSocket"; side: "inputs" | "outputs"; index: number }
  /** Several edits as one step. */
  | { type: "batch"; label: string; edits: Edit[] };

/** Where an edit is made. */
export interface EditContext {
  catalog: Catalog;
  /** The subgraph instances that lead from the root to the open canvas. */
  path: string[];
  /** The chosen backend's own catalog, from whose lists a new node takes its models and files. */
  backend?: Catalog;
  /** New ids count on from here at least, so that a deleted node's is not given again. */
  lastNodeId?: number;
}

/** A graph after an edit. What the edit did not touch is the same object as before, and so is a graph with no change. */
export interface Edited {
  graph: Graph;
  /** What the edit put on the open canvas. */
  added?: Selection;
  /** The new flat id of each node whose flat id changed. */
  moved?: Record<string, string>;
  /** Inputs that have a new name, by their node's new flat id. */
  renamed?: (Target & { to: string })[];
}
