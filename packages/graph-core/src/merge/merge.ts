import type { Catalog } from "../catalog/catalog.ts";
import type { Compiled } from "../compile/compile.ts";
import type { Graph } from "../graph/graph.ts";
import type { Json } from "../json/json.ts";
import type { Limits } from "../limits.ts";
import type { Place } from "../match/match.ts";

/** One of the two lines of work. */
export type Side = "ours" | "theirs";

/** Something in each line of work, and in the state that both began from. */
export type Three<T> = Record<"base" | Side, T>;

/** How a conflict is settled: by one side or, where it is `editable`, with a value of the caller's own. */
export type Choice = Side | { value: Json };

/** How to merge. */
export interface MergeOptions {
  catalog: Catalog;
  limits?: Limits;
  /** By conflict id. Settling one conflict can bring another to light, so merge again until none is open. */
  choices?: Record<string, Choice>;
  /** The side that settles every conflict that has no choice. */
  prefer?: Side;
}

/** Two edits that cannot both stand. Plain data. */
export interface Conflict extends Three<Stance> {
  /** The same whenever these three workflows are merged. */
  id: string;
  kind: ConflictKind;
  /** A flat id: the base's, or for a new node, that of the side that added it. */
  node: string | null;
  input: string | null;
  /** What is in dispute: `KSampler (#3) · steps`. */
  title: string;
  /** Stands alone: where, and what each side did. */
  message: string;
  /** A `{value}` can settle it. */
  editable?: boolean;
  /** Absent while it is open. */
  choice?: Choice;
  /** The choice for a later conflict has undone this one's. */
  overruled?: boolean;
}

/**
 * - `value`, `link`, `mode`: both sides changed it, differently
 * - `removed`: one side changed what the other removed
 * - `dangling`, `cycle`: together, the edits leave a wire with no source, or in a circle
 * - `overridden`: one side's edit would be kept, but have no effect, or miss a copy of its node
 * - `ambiguous`: one side renumbered nodes so alike that the other's edit fits several
 * - `subgraph`: both sides moved a node into different subgraphs, or changed a subgraph's socket
 * - `orphan`: a template's parameter, output, preset or sample would point at nothing
 * - `template`: both sides changed the same part of a template
 */
export type ConflictKind =
  | "value"
  | "link"
  | "mode"
  | "removed"
  | "dangling"
  | "cycle"
  | "overridden"
  | "ambiguous"
  | "subgraph"
  | "orphan"
  | "template";

/** What one of the three has, and so what choosing it gives. */
export interface Stance {
  /** A few words: `28`, `removed`, `wired from Load LoRA (#14)`. */
  summary: string;
  /** The whole value, where a value is in dispute. */
  value?: Json;
  /** The node in that graph, if it has it. */
  place?: Place;
}

/** What a merge gives. */
export interface WorkflowMerge {
  /** Null exactly when a conflict is open. */
  merged: MergedWorkflow | null;
  /** The open ones, and those that were settled. */
  conflicts: Conflict[];
}

/** Both sides' work in one graph. */
export interface MergedWorkflow {
  graph: Graph;
  compiled: Compiled;
  /**
   * For each of the three, its flat ids and what they became. A node has no entry if it is gone or does not run,
   * or if the other side renumbered it beyond recognition.
   */
  ids: Three<Map<string, string>>;
}
