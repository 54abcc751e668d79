import type { Graph } from "@gesso/graph-core";
import { getOwn, isLink, sameJson } from "@gesso/graph-core";
import { type Change, diffWorkflows, type Place } from "@gesso/graph-core/compare";
import type { Template } from "@gesso/templates";
import type { Deps } from "../deps.ts";
import type { Import } from "../registry/read-import.ts";
import { isSameData } from "../storage/document.ts";

/**
 * Which of the `earlier` pushes from one pull a file continues. Under a new name it may as well be a second copy of that
 * pull, so it must share a change with the push and undo none: a wrong guess must not bring an old value back.
 */
export async function findContinued(
  { revisions, settings }: Deps,
  { source, form, catalog }: Import,
  { pulled, earlier }: { pulled: string; earlier: string[] },
): Promise<string | undefined> {
  if (earlier.length === 0) return undefined;
  const start = await revisions.get(pulled);
  // Graphs are compared as they compile now, since where a frozen prompt differs it does so for every copy.
  const changesTo = (graph: Graph) =>
    diffWorkflows({ graph: start.template.graph, prompt: null }, { graph, prompt: null }, catalog, settings.limits)
      .changes;
  const own = new Map(changesTo(source.graph).map((change) => [keyOf(change), change]));
  const varying = new Set(start.variables.map(keyOf));

  for (const id of earlier) {
    const { template } = await revisions.get(id);
    if (source.template && !keepsParts(start.template, template, source.template)) continue;
    if (isSameData(source.graph, template.graph)) return id;
    const pushed = changesTo(template.graph);
    const added = new Set(pushed.flatMap(({ type, node }) => (type === "added" ? node : [])));
    const isKept = (change: Change) => {
      const mine = own.get(keyOf(change));
      return mine && (change.input !== null || sameJson(mine.to, change.to));
    };
    // Two people give a new node the same id and the same wires, but not the same spot.
    const isTelling = (change: Change) => {
      const { type, from, to, after } = change;
      const mine = own.get(keyOf(change));
      if (!mine || to === null || !sameJson(mine.to, to)) return false;
      if (type === "added") return form !== "api" && spotOf(template.graph, after) === spotOf(source.graph, mine.after);
      return from !== null && !varying.has(keyOf(change)) && !(isLink(to) && added.has(to[0]));
    };
    if (pushed.every(isKept) && pushed.some(isTelling)) return id;
  }
  return undefined;
}

function keyOf({ node, input }: Pick<Change, "node" | "input">): string {
  return JSON.stringify([node, input]);
}

function spotOf(graph: Graph, place: Place | null): string {
  const canvas = place?.subgraph ? getOwn(graph.subgraphs, place.subgraph) : graph;
  const box = canvas && place ? getOwn(canvas.layout.nodes, place.node) : undefined;
  return `${box?.x} ${box?.y}`;
}

/** Whether a template file has each edit that a push made beside the graph. */
function keepsParts(start: Template, pushed: Template, file: Template): boolean {
  const parts = Object.keys({ ...start, ...pushed }).filter((part) => part !== "graph") as (keyof Template)[];
  return parts.every((part) => [start, file].some((other) => isSameData([other[part]], [pushed[part]])));
}
