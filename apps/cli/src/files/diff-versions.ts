import type { Catalog } from "@gesso/graph-core";
import type { WorkflowDiff } from "@gesso/graph-core/compare";
import { diffWorkflows } from "@gesso/graph-core/compare";
import type { TemplateDiff } from "@gesso/templates";
import { keyMasker } from "./key-masker.ts";
import { loadLimits } from "./load-limits.ts";
import type { Version } from "./open-version.ts";
import { asDrawn, stateOf, workflowOf } from "./open-version.ts";

/** How two files differ, with no API key in it. Two template files give the template diff. */
export async function diffVersions(
  earlier: Version,
  later: Version,
  catalog: Catalog,
): Promise<WorkflowDiff | TemplateDiff> {
  const limits = loadLimits();
  const mask = keyMasker([earlier, later], catalog);
  const [before, after] = [mask(earlier), mask(later)];
  const [was, now] = [before.source.template, after.source.template];
  if (was && now) {
    const { diffTemplates } = await import("@gesso/templates");
    return diffTemplates(stateOf(before, was), stateOf(after, now), catalog, limits);
  }
  // A picture's prompt names the values that an editor file with unknown nodes cannot, and each would seem to differ.
  const comparable = (one: Version, other: Version) =>
    workflowOf(other.source.compiled.prompt ? one : asDrawn(one, catalog));
  return diffWorkflows(comparable(before, after), comparable(after, before), catalog, limits);
}

/** A hint, if the files have nodes whose values have no names for want of a catalog. */
export function unknownNodesNote(versions: Version[]): string | undefined {
  const canvases = versions.flatMap(({ source: { graph } }) => [graph, ...Object.values(graph.subgraphs)]);
  const nodes = canvases.flatMap((canvas) => Object.values(canvas.nodes));
  const [first, ...others] = new Set(nodes.filter(({ unresolved }) => unresolved).map((node) => node.class));
  if (first === undefined) return undefined;
  const classes = others.length > 0 ? `${first} and ${others.length} more` : first;
  return `The catalog cannot name the values of ${classes}, so they go by position. To name them, give --catalog.`;
}
