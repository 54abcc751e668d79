import { IMPACTS, type TemplateChange } from "@gesso/templates";
import type { Comparison } from "./comparison.ts";

/** These only count what the list of the graph's changes has in full. */
const SAID_BY_GRAPH = new Set<string | null>(["reaches", "idle", "layout"]);

/** What changed in a template beside its graph, the gravest first. */
export function listTemplateChanges(diff: Comparison["diff"]): TemplateChange[] {
  return ("template" in diff ? diff.template : [])
    .filter(({ part, field }) => part !== "graph" || !SAID_BY_GRAPH.has(field))
    .sort((a, b) => IMPACTS.indexOf(a.impact) - IMPACTS.indexOf(b.impact));
}
