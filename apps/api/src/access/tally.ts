import { LRUCache } from "lru-cache";

/** Counts events by key, over a window that slides. */
export interface Tally {
  /** Seconds until the key has room again, or 0 if it has room now. */
  wait(key: string): number;
  /** Counts one event, and returns the way to take it back. */
  add(key: string): () => void;
  clear(key: string): void;
}

/** How far back a tally looks. */
export const WINDOW_MS = 15 * 60_000;

/** A tally in memory, with room for `limit` events a key. */
export function createTally(limit: number): Tally {
  const times = new LRUCache<string, number[]>({ maxSize: 100_000, sizeCalculation: () => 1 });
  const recent = (key: string) => (times.get(key) ?? []).filter((time) => time > Date.now() - WINDOW_MS);
  return {
    wait(key) {
      const oldest = recent(key).at(-limit);
      return oldest === undefined ? 0 : Math.ceil((oldest + WINDOW_MS - Date.now()) / 1000);
    },
    add(key) {
      const now = Date.now();
      times.set(key, [...recent(key), now].slice(-limit));
      return () => {
        const kept = times.get(key) ?? [];
        if (kept.includes(now)) kept.splice(kept.indexOf(now), 1);
      };
    },
    clear: (key) => void times.delete(key),
  };
}
