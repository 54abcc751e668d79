import type { Catalog, Graph, Json, JsonObject } from "@gesso/graph-core";
import { exportWorkflow, isJsonObject, loadWorkflow, WorkflowError } from "@gesso/graph-core";
import { diffWorkflows } from "@gesso/graph-core/compare";
import { loadLimits } from "../load-limits.ts";
import { refreshNamedValues } from "./refresh-named-values.ts";
import { replay } from "./replay.ts";
import { canvasesOf, linksByEnd, objectsIn, renumberLinks, seatLinks } from "./saved-links.ts";

/**
 * An editor file that holds the graph `to`, and is otherwise as much like `saved` as it can be: in the order of its nodes,
 * the ids of its links and every field that Gesso would have spelled differently. Where that would not read back as an
 * export does, it is the export.
 */
export function editSavedWorkflow(saved: JsonObject, [from, to]: [Graph, Graph], catalog: Catalog): JsonObject {
  const exported = exportWorkflow(to, catalog);
  // The root of a schema 1 file has its links and counters in other shapes than an export's.
  if (Number(saved.version) >= 1) return exported;
  const [before, after] = [structuredClone(exportWorkflow(from, catalog)), structuredClone(exported)];
  const ids = linksByEnd(saved);
  let lastLinkId = highestLinkId(saved, ids);
  for (const spelling of [before, after]) {
    const renamed = new Map<number, number>();
    for (const [end, id] of linksByEnd(spelling)) {
      if (!ids.has(end)) ids.set(end, ++lastLinkId);
      renamed.set(id, ids.get(end) ?? id);
    }
    renumberLinks(spelling, renamed);
  }
  keepBookkeeping(before, after);
  const edited = replay(structuredClone(saved), [before, after], identify);
  if (!isJsonObject(edited)) return exported;
  seatLinks(edited);
  refreshNamedValues(edited, saved);
  raiseCounters(edited, Number(exported.last_node_id));
  return readsAlike(edited, exported, catalog) ? edited : exported;
}

function identify(field: string, member: Json): Json | undefined {
  if (field === "inputs" || field === "outputs") return isJsonObject(member) ? member.name : undefined;
  if (!["nodes", "links", "linkIds", "subgraphs", "reroutes", "linkExtensions", "groups"].includes(field))
    return undefined;
  return isJsonObject(member) ? member.id : Array.isArray(member) ? member[0] : member;
}

function highestLinkId(saved: JsonObject, ids: Map<string, number>): number {
  const listed = canvasesOf(saved).flatMap(({ links }) =>
    Array.isArray(links) ? links.map((link) => identify("links", link)) : [],
  );
  return [saved.last_link_id, ...listed, ...ids.values()].reduce<number>(
    (most, id) => Math.max(most, Number(id) || 0),
    0,
  );
}

/** ComfyUI works out the order of execution for itself, and the counters are raised afterwards. */
function keepBookkeeping(before: JsonObject, after: JsonObject): void {
  const earlier = new Map(canvasesOf(before).map((canvas) => [canvas === before ? "" : canvas.id, canvas]));
  for (const canvas of canvasesOf(after)) {
    const was = earlier.get(canvas === after ? "" : canvas.id) ?? {};
    const orders = new Map(objectsIn(was.nodes).map(({ id, order }) => [id, order]));
    for (const node of objectsIn(canvas.nodes)) node.order = orders.get(node.id) ?? node.order ?? 0;
    for (const field of ["last_node_id", "last_link_id", "state"])
      if (was[field] !== undefined) canvas[field] = was[field];
  }
}

function raiseCounters(workflow: JsonObject, lastNodeId: number): void {
  const lastLinkId = highestLinkId(workflow, linksByEnd(workflow));
  const raise = (holder: JsonObject, field: string, least: number) => {
    holder[field] = Math.max(Number(holder[field]) || 0, least);
  };
  raise(workflow, "last_node_id", lastNodeId);
  raise(workflow, "last_link_id", lastLinkId);
  for (const canvas of canvasesOf(workflow)) {
    const { state } = canvas;
    if (!isJsonObject(state)) continue;
    const highest = (list: Json | undefined) =>
      objectsIn(list).reduce((most, { id }) => Math.max(most, Number(id) || 0), 0);
    raise(state, "lastNodeId", highest(canvas.nodes));
    raise(state, "lastLinkId", highest(canvas.links));
    raise(state, "lastGroupId", highest(canvas.groups));
    raise(state, "lastRerouteId", highest(canvas.reroutes));
  }
}

function readsAlike(edited: JsonObject, exported: JsonObject, catalog: Catalog): boolean {
  const limits = loadLimits();
  const read = (document: JsonObject) => {
    const { graph, compiled } = loadWorkflow(document, catalog, limits);
    return { graph, prompt: compiled.prompt };
  };
  try {
    const { changes, edits, layout, renumbered } = diffWorkflows(read(exported), read(edited), catalog, limits);
    const looks = layout.filter(({ type }) => type !== "details");
    return changes.length + edits.length + looks.length + Object.keys(renumbered).length === 0;
  } catch (error) {
    if (error instanceof WorkflowError) return false;
    throw error;
  }
}
