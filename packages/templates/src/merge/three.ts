import type { Json } from "@gesso/graph-core";
import { sameJson } from "@gesso/graph-core";
import type { Side, Three } from "@gesso/graph-core/compare";
import { otherSide } from "@gesso/graph-core/compare";

/** Something of each of the three. */
export function mapThree<T, U>(three: Three<T>, pick: (each: T, which: keyof Three<T>) => U): Three<U> {
  return { base: pick(three.base, "base"), ours: pick(three.ours, "ours"), theirs: pick(three.theirs, "theirs") };
}

/** The side whose value stands, unless each made a change of its own. */
export function prevailing({ base, ours, theirs }: Three<Json | undefined>): Side | undefined {
  if (sameJson(theirs, base) || sameJson(ours, theirs)) return "ours";
  return sameJson(ours, base) ? "theirs" : undefined;
}

/** Puts keys in the order of the side that changed it, with the other's additions after their own neighbours. */
export function mergeOrder(three: Three<string[]>): string[] {
  const shared = (list: string[], other: string[]) => {
    const keys = new Set(other);
    return list.filter((key) => keys.has(key));
  };
  const lead = sameJson(shared(three.ours, three.base), shared(three.base, three.ours)) ? "theirs" : "ours";
  const [order, known] = [[...new Set(three[lead])], new Set(three.base)];
  let next = 0;
  for (const key of three[otherSide(lead)]) {
    const at = order.indexOf(key);
    if (at >= 0) {
      next = at + 1;
      continue;
    }
    // Where both added something at one place, ours comes first.
    while (lead === "ours" && next < order.length && !known.has(order[next] ?? "")) next++;
    order.splice(next++, 0, key);
  }
  return order;
}

/** A list that is a set: what either side added is in, and what either removed is out. */
export function mergeSet<T>(three: Three<T[]>, keyOf: (item: T) => string): T[] {
  const { base, ours, theirs } = mapThree(three, (list) => new Map(list.map((item) => [keyOf(item), item])));
  return mergeOrder(mapThree(three, (list) => list.map(keyOf)))
    .filter((key) => !base.has(key) || (ours.has(key) && theirs.has(key)))
    .flatMap((key) => [ours.get(key) ?? theirs.get(key)].filter((item) => item !== undefined));
}
