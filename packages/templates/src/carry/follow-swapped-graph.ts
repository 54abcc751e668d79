import { sameJson } from "@gesso/graph-core";
import type { Param } from "../params/param.ts";
import type { Output, Template } from "../template.ts";
import { carryParams } from "./carry-params.ts";
import type { Change, Lost } from "./change.ts";
import { followNode } from "./follow-node.ts";

/**
 * A template file's parameters. Targets that are still the parent's were written for the parent's graph, so they follow
 * their nodes; and so does a default that was left alone, or it would hide an edit of the graph. The rest stay as written.
 */
export function followParams(params: Param[], parent: Template, change: Change): { kept: Param[]; lost: Lost[] } {
  const inherited = parent.params.filter(({ name, targets }) =>
    params.some((param) => param.name === name && sameJson(param.targets, targets)),
  );
  const { kept: carried, lost } = carryParams(inherited, change);
  const kept = params.flatMap((param): Param[] => {
    const [before, after] = [inherited, carried].map((list) => list.find(({ name }) => name === param.name));
    if (!before || !after) return before ? [] : [param];
    const { default: own, ...rest } = param;
    const value = sameJson(own, before.default) && param.type === after.type ? after.default : own;
    const targets = param.targets.map(({ node, input }) => ({ node: change.match.ids.get(node) ?? node, input }));
    return [{ ...rest, ...(value !== undefined && { default: value }), targets }];
  });
  return { kept, lost };
}

/** The same for its outputs. One that the file still lists is never dropped without a word. */
export function followOutputs(outputs: Output[], parent: Template, change: Change): { kept: Output[]; lost: Lost[] } {
  const kept: Output[] = [];
  const lost: Lost[] = [];
  for (const output of outputs) {
    const isInherited = parent.outputs.some(({ name, node }) => name === output.name && node === output.node);
    const found = isInherited ? followNode(change, output.node) : output;
    if ("reason" in found) lost.push({ name: output.name, reason: found.reason });
    else kept.push({ ...output, node: found.node });
  }
  return { kept, lost };
}
