import type { Ancestry } from "./ancestry.ts";

/** How one row of a commit graph is drawn. Lanes are numbered from the left. */
export interface Lanes {
  /** Where the revision's dot is. */
  own: number;
  /** The lanes that come down from its children and end at the dot. */
  above: number[];
  /** The lane that leads on to each of its parents. */
  below: number[];
  /** The lanes that pass it by. */
  passing: number[];
}

/** Lays out revisions that are in order, a row at a time. The first lane is kept for `trunk` and its first parents. */
export function* layLanes(order: string[], ancestry: Ancestry, trunk?: string): Generator<Lanes> {
  const awaited: (string | undefined)[] = [];
  let reserved = trunk === undefined ? 0 : 1;
  const freeLane = () => {
    let lane = reserved;
    while (awaited[lane] !== undefined) lane++;
    return lane;
  };
  for (const id of order) {
    const above = awaited.flatMap((next, lane) => (next === id ? lane : []));
    const own = id === trunk ? 0 : (above[0] ?? freeLane());
    if (id === trunk) reserved = 0;
    for (const lane of above) awaited[lane] = undefined;
    const passing = awaited.flatMap((next, lane) => (next === undefined ? [] : lane));
    const below = ancestry.parentsOf(id).map((parent, at) => {
      const lane = at === 0 ? own : awaited.includes(parent) ? awaited.indexOf(parent) : freeLane();
      awaited[lane] = parent;
      return lane;
    });
    yield { own, above, below, passing };
  }
}
