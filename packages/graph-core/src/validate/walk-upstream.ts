/** The nodes that some starting nodes depend on, and the loops among them. */
export interface Upstream {
  /** Every node after the nodes that feed it, loops apart. */
  reached: Set<string>;
  /** Each loop as its nodes, from a consumer to its sources. No node is in two. */
  cycles: string[][];
}

/** Follows wires backwards, with a stack of its own so that no chain is too long. */
export function walkUpstream(starts: Iterable<string>, sourcesOf: (id: string) => string[]): Upstream {
  const reached = new Set<string>();
  const cycles: string[][] = [];
  const depthOf = new Map<string, number>();
  const path = [{ id: "", pending: [...starts].reverse() }];
  let reportedDepth = 0;
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const id = top.pending.pop();
    if (id === undefined) {
      path.pop();
      if (path.length > 0) reached.add(top.id);
      reportedDepth = Math.min(reportedDepth, path.length - 1);
    } else if (!reached.has(id)) {
      const depth = depthOf.get(id);
      if (depth === undefined) {
        depthOf.set(id, path.length);
        path.push({ id, pending: sourcesOf(id).toReversed() });
      } else if (depth > reportedDepth) {
        cycles.push(path.slice(depth).map((step) => step.id));
        reportedDepth = path.length - 1;
      }
    }
  }
  return { reached, cycles };
}
