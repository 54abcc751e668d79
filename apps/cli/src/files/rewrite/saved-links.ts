import type { Json, JsonObject } from "@gesso/graph-core";
import { isJsonObject } from "@gesso/graph-core";

/** The objects in a list, if it is one. */
export function objectsIn(list: Json | undefined): JsonObject[] {
  return Array.isArray(list) ? list.filter(isJsonObject) : [];
}

/** A saved workflow's root and its subgraphs. */
export function canvasesOf(workflow: JsonObject): JsonObject[] {
  const { definitions } = workflow;
  return [workflow, ...(isJsonObject(definitions) ? objectsIn(definitions.subgraphs) : [])];
}

/** The id of each link, by the socket at which it ends. */
export function linksByEnd(workflow: JsonObject): Map<string, number> {
  const ids = new Map<string, number>();
  for (const canvas of canvasesOf(workflow)) {
    const add = (end: (Json | undefined)[], id: Json | undefined) =>
      typeof id === "number" && ids.set([canvas === workflow ? "" : canvas.id, ...end].join("\0"), id);
    for (const node of objectsIn(canvas.nodes))
      for (const { name, link } of objectsIn(node.inputs)) add([node.id, name], link);
    for (const { name, linkIds } of objectsIn(canvas.outputs))
      add([name], Array.isArray(linkIds) ? linkIds[0] : undefined);
  }
  return ids;
}

/** Gives an export's links other ids, in place. */
export function renumberLinks(workflow: JsonObject, ids: Map<number, number>): void {
  const renamed = (id: Json): Json =>
    typeof id === "number" ? (ids.get(id) ?? id) : Array.isArray(id) ? id.map(renamed) : id;
  const rename = (holders: Json | undefined, field: string) => {
    for (const holder of objectsIn(holders)) if (holder[field]) holder[field] = renamed(holder[field]);
  };
  for (const canvas of canvasesOf(workflow)) {
    const extra = canvas === workflow && isJsonObject(canvas.extra) ? canvas.extra : {};
    for (const node of objectsIn(canvas.nodes)) {
      rename(node.inputs, "link");
      rename(node.outputs, "links");
    }
    for (const holders of [canvas.inputs, canvas.outputs, canvas.reroutes, extra.reroutes]) rename(holders, "linkIds");
    for (const holders of [canvas.links, extra.linkExtensions]) rename(holders, "id");
    for (const link of Array.isArray(canvas.links) ? canvas.links : [])
      if (Array.isArray(link)) link[0] = renamed(link[0] ?? null);
  }
}

/** Makes each link name the place that its socket has in its node's list, in place. */
export function seatLinks(workflow: JsonObject): void {
  for (const canvas of canvasesOf(workflow)) {
    const sockets = objectsIn(canvas.nodes).flatMap((node) =>
      objectsIn(node.inputs).map(({ link }, slot) => [link, slot] as const),
    );
    const slots = new Map(sockets);
    for (const link of Array.isArray(canvas.links) ? canvas.links : []) {
      const slot = slots.get(Array.isArray(link) ? link[0] : isJsonObject(link) ? link.id : undefined);
      if (slot !== undefined && Array.isArray(link)) link[4] = slot;
      else if (slot !== undefined && isJsonObject(link)) link.target_slot = slot;
    }
  }
}
