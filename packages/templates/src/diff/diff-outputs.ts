import { getOwn, nodeLabel } from "@gesso/graph-core";
import { contentOf } from "../suggest/suggest-outputs.ts";
import type { Comparison } from "./comparison.ts";
import type { FieldChange } from "./describe-change.ts";
import { diffGates, diffPipeline } from "./diff-finishing.ts";
import { diffNamed } from "./diff-named.ts";
import type { TemplateChange } from "./template-diff.ts";

/** The changes to outputs. Their nodes are followed through renumbering. */
export function diffOutputs(comparison: Comparison): TemplateChange[] {
  return diffNamed(comparison.before.state.template.outputs, comparison.after.state.template.outputs, {
    part: "output",
    added: () => ({ impact: "compatible" }),
    removed: "breaking",
    // A run lists its files in this order.
    reordered: "changes-results",
    fields: {
      node: (was, now) => diffNode(was.node, now.node, comparison),
      optional: ({ optional: from = false }, { optional: to = false }) => [
        { field: "optional", from, to, impact: to ? "breaking" : "changes-results" },
      ],
      pipeline: (was, now) => diffPipeline(was.pipeline, now.pipeline),
      gates: (was, now) => diffGates(was.gates ?? [], now.gates ?? []),
      retries: ({ retries: from = 0 }, { retries: to = 0 }) => [{ field: "retries", from, to, impact: "compatible" }],
    },
  });
}

function diffNode(from: string, to: string, comparison: Comparison): FieldChange[] {
  if (comparison.forward({ node: from })?.node === to) return [];
  const [before, after] = [comparison.before.state.prompt ?? {}, comparison.after.state.prompt ?? {}];
  const [gave, gives] = [getOwn(before, from), getOwn(after, to)].map((node) => contentOf(node?.class_type ?? ""));
  const retyped = gave && gives && gave !== gives ? `, so it gives ${gives} in place of ${gave}` : "";
  const text = `${nodeLabel(before, from)} → ${nodeLabel(after, to)}${retyped}`;
  return [{ field: "node", from, to, impact: retyped ? "breaking" : "changes-results", text }];
}
