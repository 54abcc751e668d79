/** Values by key, each made again only when one of its sources is another object than before. */
export class Memo<T> {
  private readonly entries = new Map<string, { sources: unknown[]; value: T; round: number }>();
  private round = 0;

  get(key: string, sources: unknown[], make: () => T): T {
    let entry = this.entries.get(key);
    if (entry?.sources.length !== sources.length || entry.sources.some((source, at) => source !== sources[at])) {
      entry = { sources, value: make(), round: this.round };
      this.entries.set(key, entry);
    }
    entry.round = this.round;
    return entry.value;
  }

  /** Forgets what has not been asked for since the last sweep. */
  sweep(): void {
    for (const [key, { round }] of this.entries) if (round !== this.round) this.entries.delete(key);
    this.round++;
  }
}
