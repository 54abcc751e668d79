import { stringifyJson } from "@gesso/graph-core";
import type { Change, Edit, Place } from "@gesso/graph-core/compare";
import { type Comparison, type Era, sharesOnlyPrompt } from "./comparison.ts";
import type { Entry } from "./entry.ts";
import { findGhosts, type Ghost } from "./find-ghosts.ts";
import { type EntryGroup, listChanges } from "./list-changes.ts";
import type { NodeMarks } from "./mark-node.ts";
import { formatNodeKey, parseNodeKey } from "./node-key.ts";
import { Pairing, type Stage, spotKey } from "./pairing.ts";
import { editEntry } from "./read-entries.ts";
import { placeOf } from "./template-entries.ts";

const ERAS = ["before", "after"] as const;
/** Each gives way to those before it, and to any label that is not here. */
const WEAK_LABELS = ["Changed", "Rewired", undefined];

/** All that a visual diff knows of a comparison, whichever canvas is on show. */
export class DiffModel {
  readonly pairing: Pairing;
  readonly groups: EntryGroup[];
  /** The groups' entries, in order. */
  readonly entries: Entry[];
  readonly layout: Entry[];
  /** By `spotKey`, as are the ghosts. */
  readonly marks: Record<Era, Map<string, NodeMarks>> = { before: new Map(), after: new Map() };
  readonly ghosts: Map<string, Ghost>;
  readonly #byKey = new Map<string, Entry>();

  constructor(comparison: Comparison) {
    const { edits, layout } = sharesOnlyPrompt(comparison) ? { edits: [], layout: [] } : comparison.diff;
    this.pairing = new Pairing(comparison);
    this.groups = listChanges(this.pairing);
    this.entries = this.groups.flatMap((group) => group.entries);
    this.layout = layout.map(editEntry);
    for (const entry of [...this.entries, ...this.layout]) {
      if (this.#byKey.has(entry.key)) entry.key += `.${this.#byKey.size}`;
      this.#byKey.set(entry.key, entry);
    }
    const marked = [...this.entries, ...findCauses(edits, comparison.diff.changes).map(editEntry)];
    for (const entry of marked) for (const era of ERAS) this.#mark(era, entry);
    const removed = marked.flatMap(({ before, after, isReplacement }): Place[] =>
      before && before.node !== null && (!after || isReplacement)
        ? [{ subgraph: before.subgraph, node: before.node }]
        : [],
    );
    this.ghosts = findGhosts(this.pairing, removed);
    this.#countInside();
  }

  /** The entry that a URL names. */
  find(key: string | undefined): Entry | undefined {
    if (key === undefined) return undefined;
    if (!key.startsWith("node:")) return this.#byKey.get(key) ?? this.#pointAt(key);
    const node = key.slice("node:".length);
    const place = placeOf(this.pairing, "after", { node });
    const changed = this.entries.find(({ flatIds }) => flatIds?.includes(node));
    return changed ?? (place && this.find(formatNodeKey("after", place)));
  }

  /** The stage on which an entry is drawn. */
  stageOf({ before, after }: Pick<Entry, "before" | "after">): Stage {
    if (after) return this.pairing.stageOf("after", after.subgraph);
    return (
      (before && this.ghosts.get(spotKey(before))?.stage) ?? this.pairing.stageOf("before", before?.subgraph ?? null)
    );
  }

  /** The stage that has every change, or else the root. */
  openingStage(): Stage {
    const [stage, ...others] = new Set(this.entries.map((entry) => this.stageOf(entry)));
    return stage && others.length === 0 ? stage : this.pairing.root;
  }

  /** The earlier canvases from which the changed nodes of a stage come. */
  sourcesOf(stage: Stage): (string | null)[] {
    const here = this.entries.filter((entry) => this.stageOf(entry) === stage);
    return [...new Set(here.flatMap(({ before }) => (before ? [before.subgraph] : [])))];
  }

  /** The change to a node that a key names or, if it has none, an entry that only points at it. */
  #pointAt(key: string): Entry | undefined {
    const named = parseNodeKey(key);
    if (!named) return undefined;
    const { era, site } = named;
    const partner = this.pairing.partner(era, site) ?? null;
    const [before, after] = era === "before" ? [site, partner] : [partner, site];
    const entry = this.entries.find(
      ({ [era]: own }) => own && spotKey(own) === spotKey(site) && own.input === site.input,
    ) ?? { key, type: "value", sign: "changed", before, after, title: "", text: "", summary: `node #${site.node}` };
    this.#byKey.set(key, entry);
    return entry;
  }

  #marksOn(era: Era, key: string): NodeMarks {
    const marks = this.marks[era].get(key) ?? { sign: "changed", values: new Map(), links: new Set() };
    this.marks[era].set(key, marks);
    return marks;
  }

  #mark(era: Era, entry: Entry): void {
    const site = entry[era];
    if (!site || site.node === null) return;
    const marks = this.#marksOn(era, spotKey(site));
    const isReplaced = entry.isReplacement && era === "before";
    if (entry.sign !== "changed") marks.sign = isReplaced ? "removed" : entry.sign;
    const label = isReplaced ? "Replaced" : (entry.tab ?? (entry.type === "link" ? "Rewired" : "Changed"));
    if (WEAK_LABELS.indexOf(marks.label) > WEAK_LABELS.indexOf(label)) marks.label = label;
    if (entry.type === "sockets")
      for (const { name } of this.pairing.canvas(era, site.subgraph)?.outputs ?? []) marks.links.add(name);
    if (site.input === undefined) return;
    if (entry.type === "link") marks.links.add(site.input);
    if (entry.value && !marks.values.has(site.input)) marks.values.set(site.input, entry.value);
  }

  /** Every instance of a subgraph counts what is in it, and in the subgraphs that it holds. */
  #countInside(): void {
    const { pairing } = this;
    const direct = new Map<Stage, number>();
    for (const entry of this.entries) direct.set(this.stageOf(entry), (direct.get(this.stageOf(entry)) ?? 0) + 1);
    const instancesOn = (stage: Stage) =>
      ERAS.flatMap((era) => {
        const subgraph = stage[era];
        if (subgraph === undefined) return [];
        return Object.keys(pairing.canvas(era, subgraph)?.nodes ?? {}).flatMap((node) => {
          const inner = pairing.stageIn(era, { subgraph, node });
          return inner ? { era, key: spotKey({ subgraph, node }), inner } : [];
        });
      });
    const instances = new Map([...pairing.stages.values()].map((stage) => [stage, instancesOn(stage)]));
    const totals = new Map<Stage, number>();
    for (const stage of instances.keys()) {
      const reached = new Set([stage]);
      for (const each of reached) for (const { inner } of instances.get(each) ?? []) reached.add(inner);
      totals.set(
        stage,
        [...reached].reduce((sum, each) => sum + (direct.get(each) ?? 0), 0),
      );
    }
    for (const { era, key, inner } of [...instances.values()].flat())
      if (totals.get(inner)) this.#marksOn(era, key).inside = totals.get(inner);
  }
}

/** The edits that are listed as their effects, and marked where they were made. A value that nothing reads is neither. */
function findCauses(edits: Edit[], changes: Change[]): Edit[] {
  const keyOf = ({ from, to }: Change | Edit) => stringifyJson([from ?? null, to ?? null]);
  const values = new Set(changes.filter(({ type }) => type === "value").map(keyOf));
  return edits.filter((edit) => {
    if (edit.apart) return false;
    return edit.type === "value"
      ? values.has(keyOf(edit))
      : ["added", "removed", "link", "sockets"].includes(edit.type);
  });
}
