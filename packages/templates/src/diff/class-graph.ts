import type { Change } from "@gesso/graph-core/compare";
import { targetKey } from "../wiring.ts";
import type { Comparison } from "./comparison.ts";
import type { Impact, TemplateChange } from "./template-diff.ts";

/** What becomes of a change to the graph, with the words for one and for several. */
const FATES = {
  reaches: ["changes-results", "reaches an output", "reach an output"],
  hidden: ["compatible", "is to a value that each run replaces", "are to values that each run replaces"],
  idle: ["compatible", "reaches no output that both have", "reach no output that both have"],
} as const satisfies Record<string, [Impact, string, string]>;

/** Counts the graph's changes by what they mean to apps. */
export function classGraph(comparison: Comparison): TemplateChange[] {
  const { changes, edits, layout } = comparison.graph;
  const fates = changes.map((change) => fateOf(change, comparison));
  const counted = Object.entries(FATES).flatMap(([fate, [impact, one, several]]) => {
    const count = fates.filter((each) => each === fate).length;
    const summary = count === 1 ? `1 change to the graph ${one}` : `${count} changes to the graph ${several}`;
    return count > 0 ? entry(fate, impact, summary) : [];
  });
  const [ran, runs] = [comparison.before.state.prompt !== null, comparison.after.state.prompt !== null];
  return [
    ...(ran && !runs ? [entry("prompt", "breaking", "The graph no longer compiles, so the template cannot run")] : []),
    ...(!ran && runs ? [entry("prompt", "compatible", "The graph now compiles")] : []),
    ...counted,
    ...(changes.length === 0 && edits.length + layout.length > 0
      ? [entry("layout", "cosmetic", "The canvas was edited, and gives the same prompt")]
      : []),
  ];
}

function entry(field: string, impact: Impact, summary: string): TemplateChange {
  return { part: "graph", name: null, field, type: "changed", impact, summary };
}

function fateOf({ type, node, input, outputs }: Change, comparison: Comparison): keyof typeof FATES {
  const { before, after } = comparison;
  const earlier = type === "added" ? undefined : node;
  const later = type === "added" ? node : comparison.forward({ node })?.node;
  if (type === "value" && input !== null && later !== undefined) {
    // What a parameter or a variable sends in its place is compared with those.
    const [was, now] = [
      { node, input },
      { node: later, input },
    ];
    if (before.ownerOf(was) || after.ownerOf(now)) return "hidden";
    if (before.open.get(targetKey(was))?.kind === "seed" && after.open.get(targetKey(now))?.kind === "seed")
      return "hidden";
  }
  const fed = earlier !== undefined && (before.feeds(earlier) ?? outputs.length > 0);
  const feeds = later !== undefined && (after.feeds(later) ?? outputs.length > 0);
  return fed || feeds ? "reaches" : "idle";
}
