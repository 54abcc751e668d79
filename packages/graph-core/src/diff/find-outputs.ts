import { type Catalog, findClass } from "../catalog/catalog.ts";
import type { Item, Sheet } from "../match/sheet.ts";
import { walkUpstream } from "../validate/walk-upstream.ts";

/** With no cap, a long chain with a preview at each step would list its outputs in quadratic space. */
export const MOST_OUTPUTS = 24;

/** Makes a function that lists the output nodes that a node feeds: all of them, or one more than `MOST_OUTPUTS`. */
export function outputFinder({ items }: Sheet, catalog: Catalog): (item: Item) => Item[] {
  let found: Map<Item, Item[]> | undefined;

  function findAll(): Map<Item, Item[]> {
    const outputs = new Map<Item, Item[]>();
    const readersOf = ({ readers }: Item) => readers.map(({ to }) => to);
    const running = items.filter(({ runs }) => runs);
    for (const item of walkUpstream(running, readersOf).reached) {
      let reached: Item[] = [];
      for (const { to } of item.readers) reached = union(reached, outputs.get(to) ?? []);
      const nodeClass = findClass(catalog, item.class);
      // What an unknown class does is unknown, so it counts unless it leads to an output itself.
      outputs.set(item, (nodeClass ? nodeClass.isOutput : reached.length === 0) ? union([item], reached) : reached);
    }
    return outputs;
  }

  return (item) => {
    found ??= findAll();
    return found.get(item) ?? [];
  };
}

function union(ones: Item[], others: Item[]): Item[] {
  if (ones.length === 0) return others;
  if (ones === others || ones.length > MOST_OUTPUTS) return ones;
  const further = others.filter((item) => !ones.includes(item));
  return further.length === 0 ? ones : [...ones, ...further].slice(0, MOST_OUTPUTS + 1);
}
