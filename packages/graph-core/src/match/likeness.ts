import { combine } from "../hash.ts";
import { sameJson } from "../json/json.ts";
import type { Spots } from "./find-spots.ts";
import type { Fingerprints } from "./fingerprints.ts";
import type { Pairing } from "./pairing.ts";
import type { Edge, Item } from "./sheet.ts";

/** What is known about two sheets while their nodes are paired. */
export interface Evidence {
  prints: Fingerprints;
  spots: Spots;
  pairing: Pairing;
}

/** How much speaks for two nodes of one class being the same node. */
export interface Score {
  /** From 0 to 1 by values and wires, and more if they stand in the same spot. */
  likeness: number;
  /** That, with what only tells rivals apart. */
  rank: number;
  /** Enough agrees that it is no guess, unless there is a rival. */
  isSure: boolean;
}

/** Wires count for more than values: a node is known by its part in the graph, and values are what people edit. */
const WIRES = 0.6;
const SAME_SPOT = 0.3;
const SAME_TITLE = 0.1;
const SURE = 0.75;
/** What a wire counts for when its other end has no partner yet, but has the same values, or only the same class. */
const TO_TWIN = 0.9;
const TO_CLASS = 0.5;

/** Makes a function that scores two nodes by the pairs made so far, in time that grows with the smaller one. */
export function createScorer({ prints, spots, pairing }: Evidence): (one: Item, other: Item) => Score {
  const readerKinds = new Map<Item, Set<number>>();

  function sourceAgrees({ from, input, output }: Edge, other: Item): number {
    const edge = other.sources.get(input);
    if (!edge || edge.output !== output) return 0;
    const partner = pairing.partner(from);
    if (partner || pairing.partner(edge.from)) return partner === edge.from ? 1 : 0;
    if (from.class !== edge.from.class) return 0;
    return prints.of(from).own === prints.of(edge.from).own ? TO_TWIN : TO_CLASS;
  }

  function readerAgrees(edge: Edge, other: Item): number {
    const partner = pairing.partner(edge.to);
    if (partner) return partner.sources.get(edge.input)?.from === other ? 1 : 0;
    const kinds = readerKinds.get(other) ?? new Set(other.readers.flatMap(kindsOf));
    readerKinds.set(other, kinds);
    const [twin, ofClass] = kindsOf(edge);
    return kinds.has(twin) ? TO_TWIN : kinds.has(ofClass) ? TO_CLASS : 0;
  }

  function kindsOf(edge: Edge): [twin: number, ofClass: number] {
    const [socket, reader] = [prints.socket(edge), prints.of(edge.to)];
    return [combine(socket, reader.own), combine(socket, reader.class)];
  }

  function wireShare(one: Item, other: Item): number | undefined {
    const count = Math.max(one.sources.size, other.sources.size) + Math.max(one.readers.length, other.readers.length);
    if (count === 0) return undefined;
    let agreed = 0;
    const [few, many] = one.sources.size <= other.sources.size ? [one, other] : [other, one];
    for (const edge of few.sources.values()) agreed += sourceAgrees(edge, many);
    const [quiet, busy] = one.readers.length <= other.readers.length ? [one, other] : [other, one];
    for (const edge of quiet.readers) agreed += readerAgrees(edge, busy);
    return agreed / count;
  }

  return (one, other) => {
    const [wires, values] = [wireShare(one, other), valueShare(one, other)];
    const both = wires !== undefined && values !== undefined;
    const shared = both ? WIRES * wires + (1 - WIRES) * values : (wires ?? values ?? 1);
    const spot = spots(one);
    const inSpot = spot !== undefined && spot === spots(other);
    const likeness = shared + (inSpot ? SAME_SPOT : 0);
    const rank = likeness + (one.title === other.title ? SAME_TITLE : 0);
    return { likeness, rank, isSure: inSpot || wires === 1 || shared >= SURE };
  };
}

function valueShare({ values: one }: Item, { values: other }: Item): number | undefined {
  const [few, many] = one.size <= other.size ? [one, other] : [other, one];
  if (many.size === 0) return undefined;
  let agreed = 0;
  for (const [name, value] of few) if (sameJson(value, many.get(name))) agreed++;
  return agreed / many.size;
}
