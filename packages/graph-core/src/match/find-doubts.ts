import type { Evidence } from "./likeness.ts";
import { uniqueBy } from "./pairing.ts";
import type { Item } from "./sheet.ts";

/**
 * The earlier nodes of pairs in which the values say something else than the ids or the wires did. `namesakes` are the
 * pairs by id, where ids can be trusted.
 */
export function findDoubts(earlier: Item[], namesakes: [Item, Item][], { prints, spots, pairing }: Evidence): Item[] {
  const own = (item: Item) => prints.of(item).own;
  const gone = uniqueBy(pairing.single(earlier), own);
  const overruled = new Set(namesakes.filter(([one, other]) => pairing.partner(one) !== other).flat());
  const doubts: Item[] = [];
  for (const [one, other] of pairing.pairs) {
    if (own(one) === own(other) || (spots(one) !== undefined && spots(one) === spots(other))) continue;
    // It has other values, and either another id than it could have had, or just the values of a node that is gone.
    if (overruled.has(one) || overruled.has(other) || gone.has(own(other))) doubts.push(one);
  }
  return doubts;
}
