import { getOwn, type Target } from "@gesso/graph-core";
import type { Param } from "@gesso/templates";

/** What a run gets when it does not give a parameter. */
export function describeDefault(param: Param): string {
  if (param.default === undefined) return param.type === "seed" ? "Random for each run" : "Required";
  return param.default === "" ? "Empty" : String(param.default);
}

/** A node as artists know it: `KSampler (#3)`. */
export function describeNodeId(node: string, titles: Record<string, string>): string {
  return `${getOwn(titles, node) ?? "Node"} (#${node})`;
}

/** An input as artists know it: `KSampler (#3) · steps`. */
export function describeTarget({ node, input }: Target, titles: Record<string, string>): string {
  return `${describeNodeId(node, titles)} · ${input}`;
}
