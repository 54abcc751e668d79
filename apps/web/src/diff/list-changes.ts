import { describeNode } from "@gesso/graph-core";
import type { Change } from "@gesso/graph-core/compare";
import type { Sign } from "../graph/view.ts";
import { sharesOnlyPrompt } from "./comparison.ts";
import type { Entry } from "./entry.ts";
import { type Pairing, spotKey, trailOf } from "./pairing.ts";
import { changeEntry, editEntry } from "./read-entries.ts";

/** The entries of one node. */
export interface EntryGroup {
  key: string;
  title: string;
  /** The node's id on its canvas. */
  node: string | null;
  /** The subgraphs that it is in. */
  trail: string[];
  sign: Sign;
  entries: Entry[];
  /** The output nodes that its entries reach. Absent if none of them is about what runs. */
  reach?: Entry["reach"];
}

/** What runs differently, then what else was done, each thing once and grouped by node. */
export function listChanges(pairing: Pairing): EntryGroup[] {
  const { comparison } = pairing;
  const { changes, edits } = comparison.diff;
  const apart = sharesOnlyPrompt(comparison) ? [] : edits.filter((edit) => edit.apart);
  const groups = new Map<string, Entry[]>();
  for (const entry of [...withReplacements(pairing, changes), ...apart.map(editEntry)]) {
    const spot = entry.after ?? entry.before;
    const key = spot ? `${entry.after ? "after" : "before"} ${spotKey(spot)}` : entry.key;
    const entries = groups.get(key) ?? [];
    groups.set(key, entries);
    const twin = entries.find((other) => saysTheSame(other, entry));
    if (twin) twin.reach = joinReach([twin, entry]);
    else entries.push(entry);
  }
  return [...groups].flatMap(([key, entries]) => describeGroup(pairing, key, entries));
}

/** A removed node and the one that took its place are one entry. */
function withReplacements(pairing: Pairing, changes: Change[]): Entry[] {
  const ofType = (type: Change["type"]) =>
    new Map(
      changes.filter((change) => change.type === type && change.replacement).map((change) => [change.node, change]),
    );
  const [added, removed] = [ofType("added"), ofType("removed")];
  return changes.flatMap((change) => {
    const entry = changeEntry(pairing, change);
    const other = change.replacement && (change.type === "added" ? removed : added).get(change.replacement);
    if (!other || other.mode || change.mode) return entry;
    if (change.type === "removed") return [];
    const reach = joinReach([entry, { reach: other }]);
    const text = `Replaces ${other.title} (#${other.node})`;
    return { ...entry, before: other.before, text, tab: "Replacement", isReplacement: true, reach };
  });
}

/** One promoted widget can feed many nodes, a subgraph can run many times, and a mute is both an edit and a change. */
function saysTheSame(a: Entry, b: Entry): boolean {
  if (a.tab || b.tab) return a.tab === b.tab;
  if (a.after?.input !== b.after?.input || a.type !== b.type) return false;
  return a.value && b.value ? a.value.from === b.value.from && a.value.to === b.value.to : a.text === b.text;
}

function joinReach(entries: Pick<Entry, "reach">[]): Entry["reach"] {
  const all = entries.flatMap(({ reach }) => reach ?? []);
  if (all.length === 0) return undefined;
  const outputs = new Map(all.flatMap((reach) => reach.outputs).map((output) => [output.node, output]));
  return { outputs: [...outputs.values()], reachesMore: all.some((reach) => reach.reachesMore) };
}

function describeGroup(pairing: Pairing, key: string, entries: Entry[]): EntryGroup[] {
  const [first] = entries;
  if (!first) return [];
  const era = first.after ? "after" : "before";
  const { subgraph = null, node = null } = first[era] ?? {};
  const { [era]: graph, catalog } = pairing.comparison;
  const canvas = pairing.canvas(era, subgraph);
  const isNode = canvas && node !== null && Object.hasOwn(canvas.nodes, node);
  const described = isNode ? describeNode(canvas, node, graph, catalog) : undefined;
  for (const { value, [era]: site } of entries)
    if (value) value.label = described?.inputs.find(({ name }) => name === site?.input)?.label ?? value.label;
  return [
    {
      key,
      title: described?.title ?? first.title,
      node: isNode ? node : null,
      trail: trailOf(pairing.stageOf(era, subgraph)).map(({ title }) => title),
      sign: entries.find(({ sign }) => sign !== "changed")?.sign ?? "changed",
      entries,
      reach: joinReach(entries),
    },
  ];
}
