import type { JsonObject } from "@gesso/graph-core";
import { isJsonObject, sameJson } from "@gesso/graph-core";
import { canvasesOf, objectsIn } from "./saved-links.ts";

/**
 * The editor saves a node's values twice: in order, and by name. An export cannot name those of an unknown class, so
 * where they changed, this renews the named copy in place, or removes one that did not mirror the list.
 */
export function refreshNamedValues(edited: JsonObject, saved: JsonObject): void {
  const earlier = nodesOf(saved);
  for (const [key, node] of nodesOf(edited)) {
    const { widgets_values: was, widgets_values_named: named } = earlier.get(key) ?? {};
    const now = node.widgets_values;
    if (!isJsonObject(named) || sameJson(was, now) || !sameJson(named, node.widgets_values_named)) continue;
    const names = Object.keys(named);
    if (Array.isArray(now) && now.length === names.length && sameJson(Object.values(named), was))
      node.widgets_values_named = Object.fromEntries(names.map((name, at) => [name, now[at] ?? null]));
    else delete node.widgets_values_named;
  }
}

function nodesOf(workflow: JsonObject): Map<string, JsonObject> {
  return new Map(
    canvasesOf(workflow).flatMap((canvas) =>
      objectsIn(canvas.nodes).map((node) => [`${canvas === workflow ? "" : canvas.id} ${node.id}`, node] as const),
    ),
  );
}
