import type { Graph } from "../graph/graph.ts";
import type { Prompt } from "../prompt/prompt.ts";

/** One state of a workflow, as it is compared and merged. */
export interface Workflow {
  graph: Graph;
  /** What runs: the compiled prompt, or a file's own. Where it is null, as much is compiled as can be. */
  prompt: Prompt | null;
}

/** Where a node is drawn: inside the subgraph of this id, or on the root canvas if that is null. */
export interface Place {
  subgraph: string | null;
  node: string;
}

/** Which node of one prompt is which of another. */
export interface PromptMatch {
  /** Flat ids, from the earlier to the later. A node that was removed, switched off or replaced has no entry. */
  ids: Map<string, string>;
  /** The earlier ids whose partner is a guess: another node fits as well, or little but its class agrees. */
  guessed: Set<string>;
}
