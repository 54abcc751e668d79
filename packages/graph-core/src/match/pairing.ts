import type { Item } from "./sheet.ts";

/** Pairs of nodes, one from each of two sheets. */
export class Pairing {
  /** From the earlier sheet's node to the later's. */
  readonly pairs = new Map<Item, Item>();
  /** The earlier nodes whose partner is not certain. */
  readonly guessed = new Set<Item>();
  private readonly reversed = new Map<Item, Item>();

  add(earlier: Item, later: Item, isGuess = false): void {
    this.pairs.set(earlier, later);
    this.reversed.set(later, earlier);
    if (isGuess) this.guessed.add(earlier);
  }

  /** The partner of a node of either sheet. */
  partner(item: Item): Item | undefined {
    return this.pairs.get(item) ?? this.reversed.get(item);
  }

  /** Those that have no partner. */
  single(items: Item[]): Item[] {
    return items.filter((item) => !this.partner(item));
  }

  /** Pairs the nodes of one class that are alone in having their key, in both sheets. */
  addUnique<Key>(earlier: Item[], later: Item[], keyOf: (item: Item) => Key | undefined): void {
    const [ones, others] = [uniqueBy(this.single(earlier), keyOf), uniqueBy(this.single(later), keyOf)];
    for (const [key, one] of ones) {
      const other = others.get(key);
      if (one && other && one.class === other.class) this.add(one, other);
    }
  }
}

/** Things by their key, with null where several have it. */
export function uniqueBy<T, Key>(things: Iterable<T>, keyOf: (thing: T) => Key | undefined): Map<Key, T | null> {
  const found = new Map<Key, T | null>();
  for (const thing of things) {
    const key = keyOf(thing);
    if (key !== undefined) found.set(key, found.has(key) ? null : thing);
  }
  return found;
}
