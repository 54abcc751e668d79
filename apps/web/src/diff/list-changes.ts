import { describeNode } from "@gesso/graph-core";
import type { Change } from "@gesso/graph-core/compare";
import type { Sign } from "../graph/view.ts";
import { sharesOnlyPrompt } from "./comparison.ts";
import type { Entry } from "./entry.ts";
import { type Pairing, type Stage, spotKey } from "./pairing.ts";
import { changeEntry, editEntry } from "./read-entries.ts";

/** The entries of one node. */
export interface EntryGroup {
  key: string;
  title: string;
  /** The node's id on its canvas. */
  node: string | null;
  /** The canvas that it is on. */
  stage: Stage;
  sign: Sign;
  entries: Entry[];
  /** The output nodes that its entries reach. Absent if none of them is about what runs. */
  reach?: Entry["reach"];
}

/**
 * Each change once, grouped by node and ordered by canvas. Nodes that came or went lead, since other changes follow
 * from them, and what does not run comes last.
 */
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
    if (!twin) entries.push(entry);
    else
      Object.assign(twin, {
        reach: joinReach([twin, entry]),
        flatIds: [twin, entry].flatMap(({ flatIds = [] }) => flatIds),
      });
  }
  const stages = new Map([...pairing.stages.values()].map((stage, at) => [stage, at]));
  const rank = ({ reach, entries }: EntryGroup) => (reach ? 0 : 2) + (entries.some(({ tab }) => tab) ? 0 : 1);
  return [...groups]
    .flatMap(([key, entries]) => describeGroup(pairing, key, entries))
    .sort((a, b) => (stages.get(a.stage) ?? 0) - (stages.get(b.stage) ?? 0) || rank(a) - rank(b));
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
    const reach = joinReach([entry, changeEntry(pairing, other)]);
    const text = `Replaces ${other.title} (#${other.node})`;
    return { ...entry, before: other.before, text, tab: "Replacement", isReplacement: true, reach };
  });
}

/** One promoted widget can feed many nodes, a subgraph can run many times, and a mute is both an edit and a change. */
function saysTheSame(a: Entry, b: Entry): boolean {
  if (a.tab || b.tab) return a.tab === b.tab;
  if (a.after?.input !== b.after?.input || a.type !== b.type) return false;
  const [one, other] = [a.value ?? a.wire, b.value ?? b.wire];
  return one && other ? one.from === other.from && one.to === other.to : a.text === b.text;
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
      stage: pairing.stageOf(era, subgraph),
      sign: entries.find(({ sign }) => sign !== "changed")?.sign ?? "changed",
      entries,
      reach: joinReach(entries),
    },
  ];
}
