import type { InputSpec } from "../catalog/catalog.ts";
import type { Json, JsonObject } from "../json/json.ts";
import type { Target } from "../prompt/prompt.ts";

/** The one editable form of a workflow. Plain data, stored as it is in template files. */
export interface Graph extends Canvas {
  /** Definitions by id. A node whose `class` is one of these ids is an instance. */
  subgraphs: Record<string, Subgraph>;
}

/** The nodes on one canvas: the root, or the inside of a subgraph. */
export interface Canvas {
  nodes: Record<string, GraphNode>;
  layout: Layout;
  /** Fields of the imported file that Gesso does not understand, kept for export. */
  carried?: JsonObject;
}

/** A reusable piece of graph. Inside it, a link from `SUBGRAPH_INPUTS` reads the input of that index. */
export interface Subgraph extends Canvas {
  name: string;
  inputs: Socket[];
  outputs: (Socket & { link?: Link })[];
}

/** The pseudo-node from which a subgraph's inputs come. */
export const SUBGRAPH_INPUTS = "-10";

/** The pseudo-node to which a subgraph's outputs go. */
export const SUBGRAPH_OUTPUTS = "-20";

/** A named, typed connection point. */
export interface Socket {
  name: string;
  type: string;
  /** What the artist renamed it to. */
  label?: string;
}

/** What a node means. How it looks is in `Layout`. */
export interface GraphNode {
  class: string;
  mode?: "muted" | "bypassed";
  inputs: Record<string, Input>;
  /** The sockets of a class that a catalog may lack. A catalog that has the class wins. */
  signature?: Signature;
  /** Its saved widget values could not be named, for want of its class. A catalog that has the class reads them. */
  unresolved?: { values?: Json };
  carried?: JsonObject;
}

/** Enough of a class to draw, bypass and export a node of it. */
export interface Signature {
  inputs: Pick<InputSpec, "name" | "type" | "widget" | "widgetType" | "control" | "dynamicPrompts">[];
  outputs: Socket[];
}

/** A value, a link, or both, in which case the link wins. */
export interface Input {
  value?: Json;
  link?: Link;
  control?: SeedControl;
  /** The value goes into the prompt exactly as it is: `{a|b}` and `//` in it are plain text. */
  literal?: boolean;
  /** The socket's type, for a wired input that the class does not declare. */
  type?: string;
}

/** The source of a wire. */
export interface Link {
  node: string;
  output: number;
}

/** What ComfyUI's "control after generate" does to a value between runs. */
export type SeedControl = (typeof SEED_CONTROLS)[number];

/** Every `SeedControl`. */
export const SEED_CONTROLS = ["fixed", "increment", "decrement", "randomize", "increment-wrap"] as const;

/** Everything about a canvas that never changes what runs. */
export interface Layout {
  nodes: Record<string, NodeLayout>;
  groups: Group[];
  /** The dots that wires are bent through, by id. */
  reroutes?: Record<string, Reroute>;
  /** Where a subgraph's inputs and outputs are drawn. */
  inputs?: Box;
  outputs?: Box;
}

/** A dot on a wire. */
export interface Reroute {
  x: number;
  y: number;
  /** The dot before it, nearer the source. */
  parent?: string;
  /** The inputs for which it is the last dot. */
  feeds?: Target[];
  carried?: JsonObject;
}

/** A node's place and look, in ComfyUI's units: `y` and `height` leave out the 30-unit title bar above. */
export interface NodeLayout extends Box {
  title?: string;
  color?: string;
  background?: string;
  collapsed?: boolean;
  /** What the artist renamed inputs and outputs to, by name. */
  inputLabels?: Record<string, string>;
  outputLabels?: Record<string, string>;
}

/** A titled rectangle behind some nodes. */
export interface Group extends Box {
  title: string;
  color?: string;
  carried?: JsonObject;
}

/** A rectangle on a canvas. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}
