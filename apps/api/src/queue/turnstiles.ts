/** Lets only a few tasks of one key work at once, in the order in which they came. */
export class Turnstiles {
  readonly #lanes = new Map<string, { working: number; waiting: (() => void)[] }>();

  async pass<Result>(key: string, width: number, task: () => Promise<Result>): Promise<Result> {
    const lane = this.#lanes.get(key) ?? { working: 0, waiting: [] };
    this.#lanes.set(key, lane);
    if (lane.working < width) lane.working += 1;
    else await new Promise<void>((resolve) => lane.waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = lane.waiting.shift();
      if (next) next();
      else if (--lane.working === 0) this.#lanes.delete(key);
    }
  }
}
