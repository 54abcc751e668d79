import { savedId } from "../export/link-table.ts";
import { asArray, asId, asObject, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import type { Three } from "./merge.ts";
import { pickDeep, pickKeys, three, type Version } from "./pick.ts";

/** A node's id in the result, or null if it is gone. `subgraph` says where to look first. */
export type Renumber = (version: Version, id: string, subgraph?: string) => string | null;

/** Merges what Gesso only carries along. App mode's lists name nodes, so they follow them and take both sides' entries. */
export function mergeCarried(carried: Three<JsonObject | undefined>, renumber: Renumber): JsonObject | undefined {
  const merged = pickDeep(carried);
  if (!isJsonObject(merged)) return undefined;
  const extra = asObject(merged.extra);
  if (!isJsonObject(extra.linearData)) return merged;
  const linearData = { ...extra.linearData };
  for (const list of ["inputs", "outputs"]) {
    if (!Array.isArray(linearData[list])) continue;
    const entries = three((version) => {
      const saved = asArray(asObject(asObject(carried[version]?.extra).linearData)[list]);
      const moved = saved.flatMap((entry) => follow(entry, (id, subgraph) => renumber(version, id, subgraph)));
      return new Map(moved.map((entry) => [stringifyJson(Array.isArray(entry) ? entry.slice(0, 2) : entry), entry]));
    });
    const keys = pickKeys(three((version) => [...entries[version].keys()]));
    linearData[list] = keys.map((key) => pickDeep(three((version) => entries[version].get(key))) ?? null);
  }
  return { ...merged, extra: { ...extra, linearData } };
}

/** An entry is an id or begins with one: `node`, `subgraph:node` or `graph:node:widget`. */
function follow(entry: Json, renumber: (id: string, subgraph?: string) => string | null): Json[] {
  const saved = Array.isArray(entry) ? entry[0] : entry;
  const words = asId(saved)?.split(":");
  if (!words) return [entry];
  const isPath = words.every((word) => /^\d+$/.test(word));
  const moved = words.map((word, at) =>
    isPath || words.length === 1 ? renumber(word) : at === 1 ? renumber(word, words[0]) : word,
  );
  if (moved.includes(null)) return [];
  const id = typeof saved === "number" ? savedId(moved.join(":")) : moved.join(":");
  return [Array.isArray(entry) ? [id, ...entry.slice(1)] : id];
}
