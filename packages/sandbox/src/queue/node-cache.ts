import type { Value } from "../nodes/value.ts";
import type { NodeOutput } from "./job.ts";

/** What one node gave. */
export interface NodeResult {
  values: Value[];
  output: NodeOutput | null;
}

/** The results of the last job's nodes, by signature, as in ComfyUI's classic cache. */
export class NodeCache {
  #results = new Map<string, NodeResult>();

  /** Drops all but these signatures, and returns the map from which a job reads and to which it adds. */
  keepOnly(signatures: Iterable<string>): Map<string, NodeResult> {
    const wanted = new Set(signatures);
    this.#results = new Map([...this.#results].filter(([signature]) => wanted.has(signature)));
    return this.#results;
  }

  /** Forgets everything, also what the running job has yet to add. */
  clear(): void {
    this.#results = new Map();
  }
}
