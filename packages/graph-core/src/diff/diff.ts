import type { Json } from "../json/json.ts";
import type { Place } from "../match/match.ts";

/** How two workflows differ. Plain data. */
export interface WorkflowDiff {
  /** What differs in what runs. A mute, a bypass or an edit inside a subgraph is here as its effect on the prompt. */
  changes: Change[];
  /** What was done on the canvases, whether or not it changes what runs. */
  edits: Edit[];
  /** What differs only in looks, and in the fields of a file that Gesso carries along. */
  layout: Edit[];
  /** Flat ids of the nodes that run in both under different ids, from the earlier to the later. */
  renumbered: Record<string, string>;
  /** Every node of either graph, with its partner in the other. */
  nodes: Pair<Place>[];
  /** Every subgraph of either graph, by id, with its partner in the other. */
  subgraphs: Pair<string>[];
}

/** One thing in both workflows. It is null in the one that lacks it. */
export interface Pair<T> {
  before: T | null;
  after: T | null;
}

/** One difference between two prompts. Ids are flat, and the earlier prompt's unless the node was added. */
export interface Change extends Pair<Place> {
  /** An input that is wired on either side is a `link`. */
  type: "value" | "link" | "added" | "removed";
  node: string;
  input: string | null;
  /** A value, a link as `[id, output]`, or null for nothing. For a whole node, its class. */
  from: Json;
  to: Json;
  /** The node's title. */
  title: string;
  /** Stands alone: `KSampler (#3) · steps 20 → 28`. */
  summary: string;
  /** The output nodes that it reaches in either prompt. If there are none, no result depends on it. */
  outputs: { node: string; title: string }[];
  /** It reaches too many outputs to list them all. */
  reachesMore?: boolean;
  /** For a text. */
  words?: Span[];
  /** Why a node no longer runs, or did not before, though it is on the canvas. */
  mode?: "muted" | "bypassed";
  /** For a removed node, the added one of another class that took its place; and the other way round. */
  replacement?: string;
}

/** A stretch of a word diff. Those not `added` spell the earlier text, and those not `removed` the later. */
export interface Span {
  type: "same" | "added" | "removed";
  text: string;
}

/**
 * One difference between two graphs, at a node or, where `node` is null in its places, at a whole canvas.
 *
 * | In `edits` | `from` and `to` |
 * |---|---|
 * | `added`, `removed` | `{node, layout}`: a GraphNode and its NodeLayout. For a canvas, a Subgraph without its nodes. |
 * | `relocated` | nothing: the node went into or out of a subgraph, as its places show |
 * | `class` | the subgraph that an instance stands for |
 * | `mode` | `muted` or `bypassed` |
 * | `value`, `link`, `control`, `literal` | that field of an Input |
 * | `saved` | an unresolved node's `unresolved` |
 * | `sockets` | a subgraph's `inputs` or `outputs`, as `input` says |
 *
 * | In `layout` | |
 * |---|---|
 * | `position`, `size`, `title`, `color`, `collapsed`, `labels` | those fields of a NodeLayout, as an object |
 * | `name`, `groups`, `reroutes`, `boundary` | those of a canvas |
 * | `details` | what only ComfyUI's editor reads, such as the view and a node's properties |
 */
export interface Edit extends Pair<Spot> {
  type: EditType | LayoutType;
  input?: string;
  /** Absent for nothing. */
  from?: Json;
  to?: Json;
  /** The title of the node, or the name of the canvas. */
  title: string;
  /** Stands alone: `Load LoRA (#14) bypassed`. */
  summary: string;
  /** For a text. */
  words?: Span[];
  /** Nothing in `changes` is this same edit, so a list for people shows both. */
  apart?: boolean;
}

/** A node, or with `node` null, a canvas. */
export type Spot = Omit<Place, "node"> & { node: string | null };

/** The types in `WorkflowDiff.edits`. */
export type EditType =
  "added" | "removed" | "relocated" | "class" | "mode" | "value" | "link" | "control" | "literal" | "saved" | "sockets";

/** The types in `WorkflowDiff.layout`. */
export type LayoutType =
  | "position"
  | "size"
  | "title"
  | "color"
  | "collapsed"
  | "labels"
  | "name"
  | "groups"
  | "reroutes"
  | "boundary"
  | "details";
