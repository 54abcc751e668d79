/**
 * Keeps the removal of a blob apart from uploads that have stored their bytes but have no row yet. Such an upload may
 * have the same bytes, and nothing in the database would say so.
 */
export interface UploadGate {
  /** Waits for any removal. The upload calls the result once its row is written, or it has failed. */
  enter(): Promise<() => void>;
  /** Runs a removal while no upload is inside. */
  alone(removal: () => Promise<void>): Promise<void>;
}

/** A gate for one process. */
export function createUploadGate(): UploadGate {
  const inside = new Set<Promise<void>>();
  let removals: Promise<unknown> = Promise.resolve();
  return {
    async enter() {
      let leave = () => {};
      const stay = new Promise<void>((resolve) => {
        leave = resolve;
      });
      inside.add(stay);
      await removals;
      return () => {
        inside.delete(stay);
        leave();
      };
    },
    alone(removal) {
      const done = Promise.all([removals, ...inside]).then(removal);
      removals = done.catch(() => {});
      return done;
    },
  };
}
