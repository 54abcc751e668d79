import type { Pulse } from "../backend.ts";

/** Asks once for as long as a backend's epoch lasts, unless told to ask afresh. A failure is not kept. */
export function perEpoch<T>(pulse: Pulse, ask: () => Promise<T>): (options?: { reuse?: boolean }) => Promise<T> {
  let last: { epoch: number; answer: Promise<T> } | undefined;
  return ({ reuse } = {}) => {
    if (reuse && last?.epoch === pulse.epoch) return last.answer;
    const asked = { epoch: pulse.epoch, answer: ask() };
    last = asked;
    asked.answer.catch(() => {
      if (last === asked) last = undefined;
    });
    return asked.answer;
  };
}
