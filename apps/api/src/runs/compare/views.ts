import type { Change } from "@gesso/graph-core/compare";
import type { OutputPair } from "../../reviews/views.ts";
import type { EnvironmentChange } from "../environment/compare-environments.ts";
import type { RunView } from "../view-run.ts";

/** How alike two results are. Only pictures can be `similar`. */
export type Verdict = "identical" | "similar" | "different";

/** One output of two runs. */
export interface ComparedOutput extends OutputPair {
  verdict: Verdict;
}

/** Two runs, side by side. */
export interface RunComparison {
  before: RunView;
  after: RunView;
  /** That of the least alike outputs. Null unless both runs succeeded, or were rejected, and still have their files. */
  verdict: Verdict | null;
  /** The structural similarity of the least alike pictures, from 0 to 1. Null if no pictures were compared. */
  score: number | null;
  outputs: ComparedOutput[];
  /** The parameters that differ. A file is given by its name and hash, and a missing parameter as null. */
  inputs: { name: string; from: string | null; to: string | null }[];
  /** How the prompts differ, parameters included. */
  graph: Change[];
  /** Null unless both reached a backend. */
  environment: (EnvironmentChange & { summary: string })[] | null;
  nodes: NodeTimes[];
}

/** How long a node took in each run: milliseconds, `cached` if ComfyUI skipped it, or null if it was not timed. */
export interface NodeTimes {
  node: string;
  title: string;
  before: number | "cached" | null;
  after: number | "cached" | null;
}
