import type { Pairing } from "../match/pairing.ts";
import type { Item, Sheet } from "../match/sheet.ts";
import { winners } from "../match/winners.ts";

/** Removed nodes and the added ones that took their places, both ways round: by id, by readers, or else by sources. */
export function findReplacements(before: Sheet, after: Sheet, pairing: Pairing): Map<Item, Item> {
  const isAlone = (item: Item | undefined): item is Item => Boolean(item?.runs && !pairing.partner(item));
  const replacements = new Map<Item, Item>();
  const removed = before.items.filter(isAlone);
  const newEnds = new Map<string, Item>();
  const sourcesOf = (item: Item, idOf: (source: Item) => string | undefined) =>
    JSON.stringify([...item.sources.values()].map(({ from, output }) => `${output} ${idOf(from)}`).sort());
  const isEnd = ({ readers, sources }: Item) => readers.length === 0 && sources.size > 0;
  for (const item of after.items) {
    if (!isAlone(item) || !isEnd(item)) continue;
    const sources = sourcesOf(item, (source) => pairing.partner(source)?.flatId ?? "new");
    newEnds.set(sources, item);
  }
  const heirsOf = [
    (item: Item) => item.readers.map(({ to, input }) => pairing.partner(to)?.sources.get(input)?.from),
    (item: Item) => (isEnd(item) ? [newEnds.get(sourcesOf(item, (source) => source.flatId))] : []),
    (item: Item) => (keptItsIds(item, pairing) ? [after.flat.get(item.flatId)] : []),
  ];
  for (const find of heirsOf) {
    const isFree = (item: Item | undefined): item is Item => isAlone(item) && !replacements.has(item);
    const votes = removed.filter(isFree).flatMap((item) =>
      find(item)
        .filter(isFree)
        .map((heir): [Item, Item] => [item, heir]),
    );
    for (const [item, heir] of winners(votes)) replacements.set(item, heir).set(heir, item);
  }
  return replacements;
}

/** Whether ids mean anything around a node. */
function keptItsIds({ sources, readers }: Item, pairing: Pairing): boolean {
  const neighbours = [...[...sources.values()].map(({ from }) => from), ...readers.map(({ to }) => to)];
  return neighbours.some((item) => pairing.partner(item)?.flatId === item.flatId);
}
