import { inputOf } from "../diff/differing-inputs.ts";
import { type Json, sameJson } from "../json/json.ts";
import type { Edge, Item } from "../match/sheet.ts";
import type { Side, Three } from "./merge.ts";
import { mergeValues } from "./merge-inputs.ts";
import { otherSide, type Version } from "./pick.ts";
import type { Result } from "./result.ts";

/** One node that runs in the result, and what it is in each of the three. */
export type Lineage = Partial<Three<Item>> & { merged: Item };

/** A side's edit is looked for this many nodes upstream, which is past any run of insertions into one wire. */
const NEARBY = 64;

/** Whether the result lacks the effect of a side's change to what an input gets. */
export function isLost(lineage: Lineage, input: string, side: Side, { items }: Result): boolean {
  const { base, merged, [side]: own, [otherSide(side)]: other } = lineage;
  if (!base || !own) return false;
  /** What an input gets, in the terms of the result. */
  const feedOf = (item: Item, version?: Version) => {
    const edge = item.sources.get(input);
    return { edge, source: edge && (version ? items[version].get(edge.from) : edge.from), value: inputOf(item, input) };
  };
  type Feed = ReturnType<typeof feedOf>;
  const isSame = (a: Feed, b: Feed) =>
    a.edge || b.edge
      ? a.source !== undefined && a.source === b.source && a.edge?.output === b.edge?.output
      : sameJson(a.value, b.value);
  const [old, meant, got] = [feedOf(base, "base"), feedOf(own, side), feedOf(merged)];
  if (isSame(meant, got) || (meant.edge && !meant.source?.runs)) return false;
  if (isSame(old, got)) return true;

  // The input gets a third thing. That is two edits adding up, unless both sides meant to decide it.
  const rival = other && feedOf(other, otherSide(side));
  if (!rival || isSame(rival, old)) return false;
  // What follows from removing or bypassing the old source is no decision about this input.
  if (old.edge && !old.source?.runs) return false;
  if (meant.edge) return !isFedBy(got.edge, (item) => item === meant.source);
  if (got.edge) return !isFedBy(got.edge, (item) => holds(item, meant.value));
  return !sameJson(got.value, mergeValues({ base: old.value, ours: meant.value, theirs: rival.value }));
}

function holds({ values }: Item, wanted: Json | undefined): boolean {
  return [...values.values()].some((value) => sameJson(value, wanted));
}

function isFedBy(edge: Edge | undefined, isWanted: (item: Item) => boolean): boolean {
  const upstream = new Set(edge ? [edge.from] : []);
  for (const item of upstream) {
    if (isWanted(item)) return true;
    if (upstream.size < NEARBY) for (const { from } of item.sources.values()) upstream.add(from);
  }
  return false;
}
