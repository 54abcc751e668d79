import { combine } from "../hash.ts";
import { append } from "../json/records.ts";
import { candidatesAmong } from "./find-candidates.ts";
import { createScorer, type Evidence, type Score } from "./likeness.ts";
import type { Item } from "./sheet.ts";

/** The likeness that a pair needs, round by round, so that the clearest are made first. */
const ROUNDS = [0.9, 0.75, 0.55];
const LEAST = 0.55;
const ANY = 0.05;
/** A rival that ranks this close makes a pair a guess. */
const MARGIN = 0.02;
/** A node with more wires than this is not scored again for each neighbour that finds a partner. */
const HUB = 32;

/**
 * Pairs nodes by their values, wires and places. Where ids have been lost, `isLenient` pairs whatever has anything in
 * common; where they have not, a new id suggests a new node.
 */
export function pairByStructure(earlier: Item[], later: Item[], evidence: Evidence, isLenient: boolean): void {
  const { prints, spots, pairing } = evidence;
  const isDone = () => pairing.single(earlier).length === 0 || pairing.single(later).length === 0;
  if (isDone()) return;
  pairing.addUnique(earlier, later, (item) => prints.of(item).whole);
  pairing.addUnique(earlier, later, (item) => {
    const spot = spots(item);
    return spot === undefined ? undefined : combine(prints.of(item).own, spot);
  });
  pairing.addUnique(earlier, later, (item) => prints.of(item).near);
  const unsure: [Item, Item][] = [];
  for (const least of isLenient ? [...ROUNDS, ANY] : ROUNDS) {
    if (isDone()) break;
    const round = new Round(pairing.single(earlier), pairing.single(later), evidence, least);
    round.pairClearOnes();
    if (least <= LEAST) round.guess();
    for (const pair of round.unsure) unsure.push(pair);
  }
  // A pair that had no rival, but was made before its neighbours, may have been borne out by them since.
  const score = createScorer(evidence);
  for (const [one, other] of unsure) if (score(one, other).isSure) pairing.guessed.delete(one);
}

interface Best {
  item: Item;
  score: Score;
  hasRival: boolean;
}

class Round {
  /** The pairs that are guesses only for their low score. */
  readonly unsure: [Item, Item][] = [];
  private readonly earlier: Item[];
  private readonly later: Item[];
  private readonly evidence: Evidence;
  private readonly least: number;
  private readonly score: ReturnType<typeof createScorer>;
  private readonly inEarlier: ReturnType<typeof candidatesAmong>;
  private readonly inLater: ReturnType<typeof candidatesAmong>;
  private isGuessing = false;

  constructor(earlier: Item[], later: Item[], evidence: Evidence, least: number) {
    this.earlier = earlier;
    this.later = later;
    this.evidence = evidence;
    this.least = least;
    this.score = createScorer(evidence);
    this.inEarlier = candidatesAmong(earlier, evidence);
    this.inLater = candidatesAmong(later, evidence);
  }

  /** Pairs nodes that are each other's one best, and spreads along the wires from each new pair. */
  pairClearOnes(waiting = new Set(this.earlier)): void {
    const { pairing } = this.evidence;
    for (const item of waiting) {
      waiting.delete(item);
      if (pairing.partner(item)) continue;
      const best = this.bestOf(item, this.inLater(item));
      if (!best || best.hasRival) continue;
      const back = this.bestOf(best.item, this.inEarlier(best.item).add(item));
      if (back?.item !== item || back.hasRival) continue;
      pairing.add(item, best.item, this.isGuessing || !best.score.isSure);
      if (!this.isGuessing && !best.score.isSure) this.unsure.push([item, best.item]);
      for (const neighbour of neighboursOf(item)) waiting.add(neighbour);
    }
  }

  /** Chooses among twins, the closest twins first. Each choice settles the nodes around it before the next is made. */
  guess(): void {
    const { pairing, prints } = this.evidence;
    this.isGuessing = true;
    const byId = new Map(this.later.map((item) => [item.flatId, item]));
    for (const trait of ["whole", "upstream", "near", "own", "class"] as const) {
      const twins = new Map<number, Item[]>();
      for (const item of pairing.single(this.later).reverse()) append(twins, prints.of(item)[trait], item);
      for (const item of this.earlier) {
        if (pairing.partner(item)) continue;
        const key = prints.of(item)[trait];
        const isTwin = (other: Item | undefined): other is Item =>
          other?.class === item.class && !pairing.partner(other) && prints.of(other)[trait] === key;
        const rest = twins.get(key) ?? [];
        while (rest.length > 0 && !isTwin(rest.at(-1))) rest.pop();
        if (rest.length === 0) continue;
        const best = this.bestOf(item, [byId.get(item.flatId), rest.at(-1), ...this.inLater(item)].filter(isTwin));
        if (!best) continue;
        pairing.add(item, best.item, true);
        this.pairClearOnes(new Set(neighboursOf(item)));
      }
    }
  }

  private bestOf(item: Item, candidates: Iterable<Item>): Best | undefined {
    let best: Best | undefined;
    for (const other of candidates) {
      const score = this.score(item, other);
      const lead = best ? score.rank - best.score.rank : 1;
      if (lead > 0) best = { item: other, score, hasRival: lead < MARGIN };
      else if (best && -lead < MARGIN) best.hasRival = true;
    }
    return best && best.score.likeness >= this.least ? best : undefined;
  }
}

function neighboursOf({ sources, readers }: Item): Item[] {
  const all = [...[...sources.values()].map(({ from }) => from), ...readers.map(({ to }) => to)];
  return all.filter((item) => item.sources.size + item.readers.length <= HUB);
}
