import { createHash } from "node:crypto";

/** A stream of random numbers that depends only on its key. */
export class Random {
  #state: number;

  constructor(key: string) {
    this.#state = createHash("sha256").update(key).digest().readUInt32BE(0) || 1;
  }

  /** From `low` up to, but not including, `high`. */
  between(low: number, high: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return low + ((this.#state >>> 0) / 2 ** 32) * (high - low);
  }

  chance(odds: number): boolean {
    return this.between(0, 1) < odds;
  }

  pick<T>(items: readonly [T, ...T[]]): T {
    return items[Math.floor(this.between(0, items.length))] ?? items[0];
  }
}
