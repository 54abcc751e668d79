import { sameJson } from "../json/json.ts";
import { findDoubts } from "./find-doubts.ts";
import { findSpots, type Spots } from "./find-spots.ts";
import { Fingerprints } from "./fingerprints.ts";
import { mayBeSwapped } from "./may-be-swapped.ts";
import { pairByStructure } from "./pair-by-structure.ts";
import { Pairing, uniqueBy } from "./pairing.ts";
import { INSTANCE, type Item, type Sheet } from "./sheet.ts";
import { winners } from "./winners.ts";

/** What a reading of two sheets costs for each thing that it says was done. A changed value or wire costs 1. */
const ADDED = 1.5;
const MOVED = 0.7;
/** For a node whose id is there with its class, and is given to another. Two cost more than one wire. */
const RENUMBERED = 0.6;
/** How many namesakes one stranger discredits. */
const STRANGER = 5;

/**
 * Finds which node of one sheet is which of another. An equal id is no proof, since pasting hands old ids to other
 * nodes. So the sheets are read by id and by structure, and the reading that needs fewer edits is taken.
 */
export function pairItems(earlier: Sheet, later: Sheet, prints = new Fingerprints()): Pairing {
  let spots: Spots | undefined;
  function evidenceFor(pairing: Pairing) {
    prints.add(earlier);
    prints.add(later);
    spots ??= findSpots(earlier, later, prints);
    return { prints, spots, pairing };
  }
  function complete(pairing: Pairing, isLenient: boolean): Pairing {
    const [ones, others] = [pairing.single(earlier.items), pairing.single(later.items)];
    if (!haveClassInCommon(ones, others)) return pairing;
    const evidence = evidenceFor(pairing);
    pairByStructure(ones.filter(isPlain), others.filter(isPlain), evidence, isLenient);
    pairByContents(pairing);
    pairByStructure(ones.filter(isInstance), others.filter(isInstance), evidence, isLenient);
    return pairing;
  }

  const { namesakes, strangers } = compareIds(earlier, later);
  if (strangers > namesakes.length) return complete(new Pairing(), true);
  const byId = new Pairing();
  for (const [one, other] of namesakes) byId.add(one, other);
  const areIdsLost = strangers > 0 || 2 * namesakes.length < Math.min(earlier.items.length, later.items.length);
  complete(byId, areIdsLost);
  function withDoubts(pairing: Pairing): Pairing {
    if (pairing === byId && pairing.pairs.size === earlier.items.length) return pairing;
    for (const item of findDoubts(earlier.items, strangers === 0 ? namesakes : [], evidenceFor(pairing)))
      pairing.guessed.add(item);
    return pairing;
  }
  const isTidy = strangers === 0 && !haveClassInCommon(byId.single(earlier.items), byId.single(later.items));
  if (isTidy && !mayBeSwapped(byId)) return withDoubts(byId);
  const byStructure = new Pairing();
  // An id and values of its own are as good as a name, however the node is wired now.
  const own = (item: Item) => evidenceFor(byStructure).prints.of(item).own;
  const [ones, others] = [uniqueBy(earlier.items, own), uniqueBy(later.items, own)];
  for (const [one, other] of namesakes)
    if (ones.get(own(one)) && others.get(own(one)) === other) byStructure.add(one, other);
  complete(byStructure, areIdsLost);
  for (const [one, other] of namesakes)
    if (!byStructure.partner(one) && !byStructure.partner(other)) byStructure.add(one, other, strangers > 0);
  // ComfyUI never gives an old id to a new node, so each stranger says that the namesakes are chance too.
  const trust = Math.max(0, 1 - (STRANGER * strangers) / Math.max(1, namesakes.length));
  function cost(pairing: Pairing): number {
    const { spots } = evidenceFor(pairing);
    const overruled = namesakes.filter(([one, other]) => pairing.partner(one) !== other).length;
    const displaced = [...pairing.pairs].filter(([one, other]) => spots(one) !== spots(other)).length;
    return countEdits(pairing) + MOVED * displaced + trust * RENUMBERED * overruled - 2 * ADDED * pairing.pairs.size;
  }
  const lead = cost(byId) - cost(byStructure);
  return withDoubts(lead > 0 || (lead === 0 && trust < 1) ? byStructure : byId);
}

const isInstance = (item: Item) => item.class === INSTANCE;
const isPlain = (item: Item) => !isInstance(item);

/** The nodes that have the same id and class in both, and how many shared ids name another class. */
function compareIds(earlier: Sheet, later: Sheet): { namesakes: [Item, Item][]; strangers: number } {
  const sharing: [Item, Item][] = [];
  function share(ones: Map<string, Item | null>, others: Map<string, Item | null>): void {
    for (const [id, one] of ones) {
      const other = others.get(id);
      if (one && other) sharing.push([one, other]);
    }
  }
  share(earlier.flat, later.flat);
  // A node keeps its own id when it goes into a subgraph, or when the instance around it gets another.
  const byOwnId = (sheet: Sheet, other: Sheet) =>
    uniqueBy(sheet.items, ({ flatId }) =>
      other.flat.has(flatId) ? undefined : flatId.slice(flatId.lastIndexOf(":") + 1),
    );
  share(byOwnId(earlier, later), byOwnId(later, earlier));
  const namesakes = sharing.filter(([one, other]) => one.class === other.class);
  return { namesakes, strangers: sharing.length - namesakes.length };
}

/** Whether a class has nodes without a partner in both sheets. */
function haveClassInCommon(ones: Item[], others: Item[]): boolean {
  const classes = new Set(ones.map((item) => item.class));
  return others.some((item) => classes.has(item.class));
}

/** An instance is known by what is inside it. */
function pairByContents(pairing: Pairing): void {
  for (let pairs = [...pairing.pairs]; pairs.length > 0; ) {
    const votes = pairs.flatMap(([{ parent: one }, { parent: other }]): [Item, Item][] =>
      one && other && !pairing.partner(one) && !pairing.partner(other) ? [[one, other]] : [],
    );
    const sure = new Set(pairs.map(([one]) => (pairing.guessed.has(one) ? undefined : one.parent)));
    pairs = winners(votes);
    for (const [one, other] of pairs) pairing.add(one, other, !sure.has(one));
  }
}

function countEdits({ pairs }: Pairing): number {
  let count = 0;
  for (const [one, other] of pairs) {
    if (one.part?.node.mode !== other.part?.node.mode) count++;
    for (const [name, value] of one.values) if (!sameJson(value, other.values.get(name))) count++;
    for (const [name, { from, output }] of one.sources) {
      const edge = other.sources.get(name);
      if (!edge || edge.from !== pairs.get(from) || edge.output !== output) count++;
    }
    for (const name of other.values.keys()) if (!one.values.has(name) && !one.sources.has(name)) count++;
    for (const name of other.sources.keys()) if (!one.values.has(name) && !one.sources.has(name)) count++;
  }
  return count;
}
