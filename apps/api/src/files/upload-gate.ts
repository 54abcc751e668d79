/**
 * Keeps the removal of a blob apart from work that relies on one but has no row yet: an upload that has stored its bytes,
 * or a run that has found its input files. Nothing in the database would say that they need it.
 */
export interface UploadGate {
  /** Waits for any removal. The upload calls the result once its row is written, or it has failed. */
  enter(): Promise<() => void>;
  /** Does some work inside. It must not enter again, or it could wait for a removal that waits for it. */
  during<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Runs a removal while nobody is inside. */
  alone<Result>(removal: () => Promise<Result>): Promise<Result>;
}

/** A gate for one process. */
export function createUploadGate(): UploadGate {
  const inside = new Set<Promise<void>>();
  let removals: Promise<unknown> = Promise.resolve();
  const gate: UploadGate = {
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
    async during(work) {
      const leave = await gate.enter();
      return work().finally(leave);
    },
    alone(removal) {
      const done = Promise.all([removals, ...inside]).then(removal);
      removals = done.catch(() => {});
      return done;
    },
  };
  return gate;
}
