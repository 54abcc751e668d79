import { sameJson } from "../json/json.ts";
import { findSpots, type Spots } from "./find-spots.ts";
import { Fingerprints } from "./fingerprints.ts";
import { pairByStructure } from "./pair-by-structure.ts";
import { Pairing } from "./pairing.ts";
import { INSTANCE, type Item, type Sheet } from "./sheet.ts";
import { winners } from "./winners.ts";

/** What a reading of two sheets costs for each thing that it says was done. A changed value or wire costs 1. */
const ADDED = 1.5;
const MOVED = 0.5;
/** For a node whose id is there with its class, and is given to another. Two cost more than one wire. */
const RENUMBERED = 0.6;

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
    const classes = new Set(ones.map((item) => item.class));
    if (!others.some((item) => classes.has(item.class))) return pairing;
    const evidence = evidenceFor(pairing);
    pairByStructure(ones.filter(isPlain), others.filter(isPlain), evidence, isLenient);
    pairByContents(pairing);
    pairByStructure(ones.filter(isInstance), others.filter(isInstance), evidence, isLenient);
    return pairing;
  }

  const byId = pairByIds(earlier, later);
  if (!byId) return complete(new Pairing(), true);
  complete(byId, false);
  if (countEdits(byId) < 2 * RENUMBERED) return byId;
  const byStructure = complete(new Pairing(), true);
  const cost = (pairing: Pairing) =>
    countEdits(pairing) + countUpheaval(pairing, evidenceFor(pairing).spots, byId) - 2 * ADDED * pairing.pairs.size;
  return cost(byStructure) < cost(byId) ? byStructure : byId;
}

const isInstance = (item: Item) => item.class === INSTANCE;
const isPlain = (item: Item) => !isInstance(item);

/** Nothing if most shared ids now name another class. */
function pairByIds(earlier: Sheet, later: Sheet): Pairing | undefined {
  const pairing = new Pairing();
  let strangers = 0;
  for (const [id, item] of earlier.flat) {
    const other = later.flat.get(id);
    if (other?.class === item.class) pairing.add(item, other);
    else if (other) strangers++;
  }
  if (strangers > pairing.pairs.size) return undefined;
  // A node keeps its own id when it goes into a subgraph, or when the instance around it gets another.
  pairing.addUnique(earlier.items, later.items, ({ flatId }) => flatId.slice(flatId.lastIndexOf(":") + 1));
  return pairing;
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

function countUpheaval({ pairs }: Pairing, spots: Spots, byId: Pairing): number {
  let count = 0;
  for (const [one, other] of pairs) {
    if (spots(one) !== spots(other)) count += MOVED;
    if (one.flatId !== other.flatId && (isNamesake(one, byId) || isNamesake(other, byId))) count += RENUMBERED;
  }
  return count;
}

function isNamesake(item: Item, byId: Pairing): boolean {
  return byId.partner(item)?.flatId === item.flatId;
}
