/** One measured line of a benchmark. Without `met` it has no target. */
export interface Result {
  name: string;
  figures: string;
  met?: boolean;
}

/** Thrown by a benchmark that lacks something. The message says how to supply it. */
export class Skipped extends Error {}

/** The middle value. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Milliseconds that `work` takes. */
export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** A duration for a report. */
export function ms(value: number): string {
  return `${value.toFixed(value < 100 ? 1 : 0)} ms`;
}
