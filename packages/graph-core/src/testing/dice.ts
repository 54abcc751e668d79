import fc from "fast-check";

/** A seeded source of chance. */
export function dice(seed) {
  let state = seed | 0;
  const below = (count) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % count;
  };
  const one = (list) => list[below(Math.max(1, list.length))];
  const shuffled = (list) =>
    list
      .map((item) => [below(1e9), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { below, one, shuffled };
}

/** How many cases a property is tried on. */
export const RUNS = Number(process.env.GESSO_PROPERTY_RUNS ?? 150);

/** Tries a check with one seeded `dice` after another. */
export function holds(check) {
  const property = fc.property(fc.noBias(fc.nat()), (seed) => void check(dice(seed)));
  fc.assert(property, { seed: 5, numRuns: RUNS, endOnFailure: true });
}
