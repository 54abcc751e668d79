import type { Json, JsonObject } from "../json/json.ts";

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

/** A named, typed connection point. */
export interface Socket {
  name: string;
  type: string;
}

/** What a node means. How it looks is in `Layout`. */
export interface GraphNode {
  class: string;
  mode?: "muted" | "bypassed";
  inputs: Record<string, Input>;
  carried?: JsonObject;
}

/** A value, a link, or both, in which case the link wins. */
export interface Input {
  value?: Json;
  link?: Link;
  control?: SeedControl;
}

/** The source of a wire. */
export interface Link {
  node: string;
  output: number;
}

/** What ComfyUI's "control after generate" does to a value between runs. */
export type SeedControl = "fixed" | "increment" | "decrement" | "randomize" | "increment-wrap";

/** Everything about a canvas that never changes what runs. */
export interface Layout {
  nodes: Record<string, NodeLayout>;
  groups: Group[];
}

/** A node's place and look, in ComfyUI's units: `y` and `height` leave out the 30-unit title bar above. */
export interface NodeLayout extends Box {
  title?: string;
  color?: string;
  background?: string;
  collapsed?: boolean;
}

/** A titled rectangle behind some nodes. */
export interface Group extends Box {
  title: string;
  color?: string;
}

/** A rectangle on a canvas. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}
