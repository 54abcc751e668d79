import type { JobWatch } from "../jobs/job-watch.ts";
import type { Sighting } from "../jobs/tracker.ts";

/** What a backend says of one job. */
export interface JobReport {
  sighting: Sighting;
  /** Changes whenever the job gets anywhere. */
  mark: string;
}

/** The job routes of a backend that chooses its own ids, and is asked about one job at a time. */
export interface JobApi {
  /** Null if it knows no such id. */
  read(id: string, signal?: AbortSignal): Promise<JobReport | null>;
  /** False if it knows no such id. */
  cancel(id: string): Promise<boolean>;
  /** Its id for the job that we labeled with this id of ours, if that is among its latest. */
  find(label: string): Promise<string | null>;
  /** Passes a running job's news to its watch, until the returned function is called. */
  listen?(id: string, watch: JobWatch): () => void;
  /** How long a new job may stay unknown to it, in milliseconds. */
  unseenMs: number;
}
