import { EventEmitter } from "node:events";

/** What can be watched: a run that changed, ended or is to be stopped; any ref; anything that a review's page shows; the list of backends. */
export type Topic = `${"run" | "ended" | "cancel"}:${string}` | "refs" | "reviews" | "backends";

/** Says that something changed, and no more: listeners read the news from the database. */
export interface EventBus {
  publish(topic: Topic): void;
  /** Returns the way to unsubscribe. */
  subscribe(topic: Topic, listener: () => void): () => void;
}

/** A bus for one process. */
export function createLocalEventBus(): EventBus {
  const emitter = new EventEmitter().setMaxListeners(0);
  return {
    publish: (topic) => void emitter.emit(topic),
    subscribe(topic, listener) {
      emitter.on(topic, listener);
      return () => void emitter.off(topic, listener);
    },
  };
}

/** Yields at once, then after each change until aborted. Changes made while the reader is busy fold into one. */
export async function* changes(bus: EventBus, topic: Topic, signal: AbortSignal): AsyncGenerator<void> {
  let changed = true;
  let wake = () => {};
  const notify = () => {
    changed = true;
    wake();
  };
  const unsubscribe = bus.subscribe(topic, notify);
  signal.addEventListener("abort", notify);
  try {
    while (!signal.aborted) {
      if (changed) {
        changed = false;
        yield;
      } else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  } finally {
    unsubscribe();
    signal.removeEventListener("abort", notify);
  }
}
