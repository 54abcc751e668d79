/** A map that forgets its oldest entries once it holds too many, or too many bytes. The newest always stays. */
export class BoundedMap<T> {
  readonly #entries = new Map<string, { value: T; bytes: number }>();
  readonly #limits: { entries: number; bytes: number };
  #bytes = 0;

  constructor(limits: { entries: number; bytes: number }) {
    this.#limits = limits;
  }

  get(key: string): T | undefined {
    return this.#entries.get(key)?.value;
  }

  /** Stores an entry as the newest. */
  set(key: string, value: T, bytes: number): void {
    this.delete(key);
    this.#entries.set(key, { value, bytes });
    this.#bytes += bytes;
    for (const oldest of this.#entries.keys()) {
      if (oldest === key || (this.#entries.size <= this.#limits.entries && this.#bytes <= this.#limits.bytes)) break;
      this.delete(oldest);
    }
  }

  delete(key: string): void {
    this.#bytes -= this.#entries.get(key)?.bytes ?? 0;
    this.#entries.delete(key);
  }

  /** Oldest first. */
  keys(): string[] {
    return [...this.#entries.keys()];
  }

  /** Oldest first. */
  values(): T[] {
    return [...this.#entries.values()].map(({ value }) => value);
  }
}
