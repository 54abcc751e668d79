/** The nodes that some starting nodes depend on, and the loops among them. */
export interface Upstream<Node = string> {
  /** Every node after the nodes that feed it, loops apart. */
  reached: Set<Node>;
  /** Each loop as its nodes, from a consumer to its sources. No node is in two. */
  cycles: Node[][];
}

/** Follows wires backwards, with a stack of its own so that no chain is too long. */
export function walkUpstream<Node = string>(
  starts: Iterable<Node>,
  sourcesOf: (node: Node) => readonly Node[],
): Upstream<Node> {
  const reached = new Set<Node>();
  const cycles: Node[][] = [];
  const depthOf = new Map<Node, number>();
  const path: Node[] = [];
  const steps: { sources: readonly Node[]; next: number }[] = [{ sources: [...starts], next: 0 }];
  let reportedDepth = 0;
  for (let top = steps.at(-1); top; top = steps.at(-1)) {
    const node = top.sources[top.next++];
    if (node === undefined) {
      steps.pop();
      const done = path.pop();
      if (done !== undefined) reached.add(done);
      reportedDepth = Math.min(reportedDepth, path.length);
    } else if (!reached.has(node)) {
      const depth = depthOf.get(node);
      if (depth === undefined) {
        depthOf.set(node, path.push(node));
        steps.push({ sources: sourcesOf(node), next: 0 });
      } else if (depth > reportedDepth) {
        cycles.push(path.slice(depth - 1));
        reportedDepth = path.length;
      }
    }
  }
  return { reached, cycles };
}
