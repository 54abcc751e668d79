import type { Prospect } from "./jobs.ts";

/** What runs and what waits. */
export interface QueueView {
  running: number;
  waiting: number;
  /** Until all of it is done. Null if that cannot be told. */
  clearInMs: number | null;
  backends: { name: string; slots: number; held: number; isDraining: boolean; trouble: string | null }[];
  /** In the order in which they are expected to start. Past the first few hundred they are only counted. */
  entries: QueueEntry[];
  unlisted: number;
}

/** One run, or all the waiting runs of a batch at the place of its next. */
export interface QueueEntry extends Prospect {
  /** Null for the run of someone else's draft. */
  id: string | null;
  template: string | null;
  caller: string;
  /** Null while any may take it. */
  backend: string | null;
  batch: { id: string; title: string } | null;
  /** How many runs it stands for. `endsInMs` is that of the last. */
  count: number;
  /** Its job is with a backend that does not answer. */
  isStuck: boolean;
  /** It has been sent before, and came to nothing. */
  isRetry: boolean;
  mayCancel: boolean;
  createdAt: string;
}
