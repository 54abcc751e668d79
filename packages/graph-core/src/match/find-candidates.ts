import { combine } from "../hash.ts";
import { append } from "../json/records.ts";
import type { Evidence } from "./likeness.ts";
import type { Item } from "./sheet.ts";

/** A trait that more nodes share than this tells nothing, and comparing them all would be quadratic. */
const FEW = 12;

/** Makes a function that lists the nodes among these that may be the same as a node of the other sheet. */
export function candidatesAmong(items: Item[], { prints, spots, pairing }: Evidence): (item: Item) => Set<Item> {
  function traitsOf(item: Item): number[] {
    const print = prints.of(item);
    const title = combine(print.class, prints.code(item.title ?? null));
    const traits = [print.class, print.own, print.near, print.upstream, title];
    const spot = spots(item);
    if (spot !== undefined) traits.push(combine(print.class, spot));
    return traits;
  }
  const byTrait = new Map<number, Item[]>();
  const bySource = new Map<Item, Map<number, Item[]>>();
  for (const item of items) {
    for (const trait of traitsOf(item)) append(byTrait, trait, item);
    for (const edge of item.sources.values()) {
      const readers = bySource.get(edge.from) ?? new Map();
      bySource.set(edge.from, readers);
      append(readers, combine(prints.of(item).class, prints.socket(edge)), item);
    }
  }

  return (item) => {
    const found = new Set<Item>();
    function add(others: Item[] = []): void {
      if (others.length > FEW) return;
      for (const other of others) if (other.class === item.class && !pairing.partner(other)) found.add(other);
    }
    for (const trait of traitsOf(item)) add(byTrait.get(trait));
    for (const edge of item.sources.values()) {
      const source = pairing.partner(edge.from);
      if (source) add(bySource.get(source)?.get(combine(prints.of(item).class, prints.socket(edge))));
    }
    for (const { to, input } of item.readers.slice(0, FEW)) {
      const source = pairing.partner(to)?.sources.get(input)?.from;
      if (source) add([source]);
    }
    return found;
  };
}
