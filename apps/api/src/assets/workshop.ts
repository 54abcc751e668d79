import type { Delivery, Order } from "@gesso/assets";
import { Bench, type WorkerEntry } from "./bench.ts";

/** How an order is handed in. */
export interface Handing {
  /** Gives the order up, even in the middle. */
  signal?: AbortSignal;
  /** Someone is looking on, so it goes before the runs that wait. */
  isUrgent?: boolean;
}

/** Carries out pipelines and gates in processes of their own, so that no picture can slow the server or bring it down. */
export class Workshop {
  readonly #benches: Bench[];
  readonly #free: Bench[];
  readonly #waiting: ((bench: Bench) => void)[] = [];

  constructor(entry: WorkerEntry, { workers, timeoutMs }: { workers: number; timeoutMs: number }) {
    this.#benches = Array.from({ length: workers }, () => new Bench(entry, timeoutMs));
    this.#free = [...this.#benches];
  }

  /** The order is only written once its turn has come, so those that wait hold no pictures in memory. */
  async finish(writeOrder: () => Promise<Order>, { signal, isUrgent = false }: Handing = {}): Promise<Delivery> {
    const bench = this.#free.pop() ?? (await this.#awaitBench(isUrgent, signal));
    try {
      return await bench.finish(await writeOrder(), signal);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(bench);
      else this.#free.push(bench);
    }
  }

  close(): void {
    for (const bench of this.#benches) bench.dismiss();
  }

  #awaitBench(isUrgent: boolean, signal: AbortSignal | undefined): Promise<Bench> {
    signal?.throwIfAborted();
    return new Promise((resolve, reject) => {
      const take = (bench: Bench) => {
        signal?.removeEventListener("abort", leave);
        resolve(bench);
      };
      const leave = () => {
        this.#waiting.splice(this.#waiting.indexOf(take), 1);
        reject(signal?.reason);
      };
      signal?.addEventListener("abort", leave, { once: true });
      this.#waiting[isUrgent ? "unshift" : "push"](take);
    });
  }
}
