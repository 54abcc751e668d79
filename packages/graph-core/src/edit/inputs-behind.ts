import { type Link, SUBGRAPH_INPUTS } from "../graph/graph.ts";
import type { Sheet } from "./sheet.ts";
import { namesakes } from "./wire-types.ts";

/** What an output depends on. */
export interface Behind {
  /** By node: `all` of its inputs, or for an instance the names of those that reach the output. */
  nodes: Map<string, "all" | Set<string>>;
  /** The inputs of the subgraph that the output is in. */
  edge: Set<number>;
}

/** Follows wires upstream. A wire may leave an instance and come back in, as long as no loop is closed inside it. */
export function inputsBehind(sheet: Sheet, from: Link, known = new Map<string, Set<number>>()): Behind {
  const behind: Behind = { nodes: new Map(), edge: new Set() };
  const waiting = [from];
  for (const { node: id, output } of waiting) {
    if (id === SUBGRAPH_INPUTS) behind.edge.add(output);
    const reached = behind.nodes.get(id) ?? new Set<string>();
    if (!sheet.has(id) || reached === "all") continue;
    const inside = sheet.inside(id);
    behind.nodes.set(id, inside ? reached : "all");
    if (!inside) {
      for (const { link } of Object.values(sheet.node(id).inputs)) if (link) waiting.push(link);
      if (sheet.kind(id) === "get") waiting.push(...namesakes(sheet, id, "set").map((node) => ({ node, output: 0 })));
      continue;
    }
    const key = `${output} ${inside.id}`;
    const inner = inside.subgraph.outputs[output]?.link;
    if (!known.has(key)) {
      known.set(key, new Set());
      if (inner) known.set(key, inputsBehind(inside, inner, known).edge);
    }
    for (const [at, { name }] of inside.subgraph.inputs.entries()) {
      // A bypassed instance hands on inputs whatever is inside it.
      if (reached.has(name) || !(sheet.node(id).mode || known.get(key)?.has(at))) continue;
      reached.add(name);
      const link = sheet.input({ node: id, input: name })?.link;
      if (link) waiting.push(link);
    }
  }
  return behind;
}
