import { asArray, asId, asObject, type Json, type JsonObject } from "../json/json.ts";

/** A row of a UI workflow's link table. */
export interface SavedLink {
  from: string;
  /** An index, or in some old files an output's name. */
  output: string;
  to: string;
  input: string;
  /** The last reroute dot on it. */
  via?: string;
}

/** A canvas's links by id. Schema 0.4 has tuples and schema 1 objects, and one file may mix them. */
export function readLinks(canvas: JsonObject): Map<string, SavedLink> {
  const links = new Map<string, SavedLink>();
  for (const saved of asArray(canvas.links)) {
    const [id, from, output, to = "", input = "", via] = fields(saved).map(asId);
    if (id !== undefined && from !== undefined && output !== undefined) links.set(id, { from, output, to, input, via });
  }
  for (const { id, parentId } of asArray(asObject(canvas.extra).linkExtensions).map(asObject)) {
    const link = links.get(asId(id) ?? "");
    if (link) link.via = asId(parentId);
  }
  return links;
}

function fields(saved: Json): (Json | undefined)[] {
  if (Array.isArray(saved)) return saved.slice(0, 5);
  const { id, origin_id, origin_slot, target_id, target_slot, parentId } = asObject(saved);
  return [id, origin_id, origin_slot, target_id, target_slot, parentId];
}
