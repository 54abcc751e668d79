import type { Catalog, Graph, Json, Limits } from "@gesso/graph-core";
import { type Change, diffWorkflows, type Edit, mergeText } from "@gesso/graph-core/compare";
import type { Template } from "@gesso/templates";
import { isSameData } from "../storage/document.ts";

/** One thing that a copy of a template has otherwise. */
export interface Difference {
  from?: Json;
  to?: Json;
  summary: string;
  /** It is part of another, as the input of an added node is. */
  isDetail: boolean;
  change?: Change;
  edit?: Edit;
}

/** What a file brings: a graph, and for a template file the other parts too. */
export interface Copy {
  graph: Graph;
  template?: Template;
}

/** The layout that somebody wrote, where the rest shifts with every save. */
const WRITTEN = new Set(["groups", "title", "name"]);

/** All that a copy changed, under keys that are the same for every copy of `start`. */
export function findDifferences(start: Template, copy: Copy, catalog: Catalog, limits: Limits) {
  // Graphs are compared as they compile now, since where a frozen prompt differs it does so for every copy.
  const drawing = ({ graph }: Copy) => ({ graph, prompt: null });
  const { changes, edits, layout } = diffWorkflows(drawing(start), drawing(copy), catalog, limits);
  const found = new Map<string, Difference>();
  for (const change of changes) {
    const { node, input, from, to, summary } = change;
    const isDetail = input !== null && !(change.before && change.after);
    found.set(JSON.stringify([node, input, !change.before]), { from, to, summary, isDetail, change });
  }
  const drawn = edits.filter(({ apart, type }) => apart || type === "added");
  for (const edit of [...drawn, ...layout.filter(({ type }) => WRITTEN.has(type))]) {
    const { type, input, from, to, summary } = edit;
    const place = edit.before ?? edit.after;
    const isDetail = type === "added" && !edit.apart;
    found.set(JSON.stringify([type, place?.subgraph, place?.node, input]), { from, to, summary, isDetail, edit });
  }
  if (!copy.template) return found;
  const [was, now] = [partsOf(start), partsOf(copy.template)];
  for (const part of new Set([...was.keys(), ...now.keys()])) {
    const [from, to] = [was.get(part), now.get(part)];
    const what = to === undefined ? "removed" : from === undefined ? "added" : "changed";
    if (!isSameData([from], [to])) found.set(part, { from, to, summary: `${part} ${what}`, isDetail: false });
  }
  return found;
}

function partsOf({ graph, id, params, outputs, presets, samples, ...rest }: Template): Map<string, Json> {
  const lists = Object.entries({ Parameter: params, Output: outputs, Preset: presets, Sample: samples });
  const named = lists.flatMap(([kind, list]) => list.map((part) => [`${kind} ${part.name}`, part]));
  const others = Object.entries(rest).map(([name, part]) => [`The ${name}`, part]);
  return new Map([...named, ...others] as [string, Json][]);
}

/** Whether a text has some line as it was before an edit, though it may have edits of its own. */
export function putsLineBack(old: Json | undefined, edited: Json | undefined, text: Json | undefined): boolean {
  if (typeof old !== "string" || typeof edited !== "string" || typeof text !== "string") return false;
  const merged = mergeText({ base: old, ours: text, theirs: edited });
  if (merged !== undefined) return merged !== text;
  const [before, after] = [new Set(old.split("\n")), new Set(edited.split("\n"))];
  return text.split("\n").some((line) => line.trim() !== "" && before.has(line) && !after.has(line));
}
