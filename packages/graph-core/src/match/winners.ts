/** From votes for pairs, the pairs that have most, with nothing in two of them. */
export function winners<T>(votes: Iterable<[T, T]>): [T, T][] {
  const tallies = new Map<T, Map<T, number>>();
  for (const [one, other] of votes) {
    const tally = tallies.get(one) ?? new Map<T, number>();
    tallies.set(one, tally.set(other, (tally.get(other) ?? 0) + 1));
  }
  const ranked = [...tallies].flatMap(([one, tally]) => [...tally].map(([other, count]) => ({ one, other, count })));
  const taken = new Set<T>();
  const pairs: [T, T][] = [];
  for (const { one, other } of ranked.sort((a, b) => b.count - a.count)) {
    if (taken.has(one) || taken.has(other)) continue;
    taken.add(one).add(other);
    pairs.push([one, other]);
  }
  return pairs;
}
