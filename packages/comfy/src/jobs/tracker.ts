import type { JobResult } from "../backend.ts";
import type { Settings } from "../options.ts";
import type { HttpClient } from "../transport/http-client.ts";
import type { JobBoard } from "./job-board.ts";
import type { JobWatch } from "./job-watch.ts";

/** Where a job was found. Null means nowhere. */
export type Sighting = JobResult | "running" | "pending" | null;

/** One check on a job. */
export type Probe = (ask: {
  signal: AbortSignal | undefined;
  /** How old an answer that another job's check fetched may be. */
  maxAgeMs: number;
  /** The check before this one got no answer. */
  wasDown: boolean;
}) => Promise<Sighting>;

/** What following a job needs from a kind of backend. */
export interface Tracker {
  settings: Settings;
  http: HttpClient;
  board: JobBoard;
  /** Checks can be few, since a job's end will be announced or the backend asks for patience. */
  isCalm(watch: JobWatch): boolean;
  /** Begins to look after one job. */
  probe(id: string, watch: JobWatch): Probe;
}
