import type { Ticket } from "./ticket.ts";

/** Gets accepted runs carried out. */
export interface Jobs {
  /** Says that runs are in the table. The table is the queue, so a call that a crash swallows loses nothing. */
  enqueue(tickets: Ticket[]): void;
  /** Says that a run has ended, and so needs no backend. */
  drop(id: string): void;
  /** True if a run is known to be unfinished. False says nothing. */
  has(id: string): boolean;
  forecast(): Forecast;
  /** How many of our jobs a backend has, and why it gets no more, if it is in trouble. */
  standing(backend: string): { held: number; trouble: string | null };
}

/** What the queue expects, if nothing else arrives. */
export interface Forecast {
  /** Every unfinished run, in the order in which they are expected to start. */
  runs: Map<string, Prospect>;
}

/** What one run can expect. Times are null until such a run has been timed, and while no backend can take it. */
export interface Prospect {
  /** 1 for the next to be sent, and 0 once it is with a backend. */
  position: number;
  startsInMs: number | null;
  endsInMs: number | null;
}
