import type { FollowOptions, JobResult } from "../backend.ts";
import { followJob } from "../jobs/follow-job.ts";
import { JobBoard } from "../jobs/job-board.ts";
import type { JobWatch } from "../jobs/job-watch.ts";
import { BLIND_PATIENCE, span } from "../jobs/stall-detector.ts";
import type { Probe } from "../jobs/tracker.ts";
import type { Settings } from "../options.ts";
import type { HttpClient } from "../transport/http-client.ts";
import type { JobApi } from "./job-api.ts";

/** For how many times `pollMs` a job is checked often, in case it is a quick one. */
const EAGER_POLLS = 5;

/** Follows and cancels jobs on a backend that has no socket. */
export class PolledJobs {
  readonly #settings: Settings;
  readonly #http: HttpClient;
  readonly #api: JobApi;
  readonly #board = new JobBoard();

  constructor(settings: Settings, http: HttpClient, api: JobApi) {
    this.#settings = settings;
    this.#http = http;
    this.#api = api;
  }

  /** Notes an id that the backend gave us, which is then never searched for as a label. */
  adopt(id: string): string {
    this.#board.watch(id).isOurs = true;
    return id;
  }

  async follow(id: string, options?: FollowOptions): Promise<JobResult> {
    const { pollMs, heartbeatMs } = this.#settings;
    const eagerUntil = Date.now() + pollMs * EAGER_POLLS;
    let listener: { since: number; stop(): void } | undefined;
    const onRunning = (theirs: string, watch: JobWatch) => {
      const isDue = !listener || (watch.ended && Date.now() - listener.since >= heartbeatMs);
      if (!isDue || !this.#api.listen) return;
      listener?.stop();
      listener = { since: Date.now(), stop: this.#api.listen(theirs, watch) };
    };
    const tracker = {
      settings: this.#settings,
      http: this.#http,
      board: this.#board,
      isCalm: (watch: JobWatch) => !watch.ended && (watch.heard || Date.now() > eagerUntil),
      probe: (_id: string, watch: JobWatch) => this.#probe(id, watch, onRunning),
    };
    try {
      return await followJob(tracker, id, options);
    } finally {
      listener?.stop();
    }
  }

  cancel(id: string): Promise<void> {
    const watch = this.#board.watch(id);
    return watch.cancel(async () => {
      if ((await this.#api.cancel(id)) || watch.isOurs) return;
      const theirs = await this.#api.find(id);
      if (theirs !== null) await this.#api.cancel(theirs);
    });
  }

  close(): void {
    this.#http.close();
    this.#board.onGap();
  }

  #probe(id: string, watch: JobWatch, onRunning: (theirs: string, watch: JobWatch) => void): Probe {
    const api = this.#api;
    const { url, stallMs } = this.#settings;
    const unseenUntil = Date.now() + api.unseenMs;
    let known: string | null = null;
    let last = { mark: "", at: Date.now() };
    return async ({ signal, wasDown }) => {
      let theirs: string | null = known ?? id;
      let report = await api.read(theirs, signal);
      if (!report && known === null && !watch.isOurs) {
        theirs = await api.find(id);
        report = theirs === null ? null : await api.read(theirs, signal);
      }
      if (!report || theirs === null) return known === null && Date.now() < unseenUntil ? "pending" : null;
      known = theirs;
      const { sighting, mark } = report;
      if (sighting !== "running" && sighting !== "pending") return sighting;

      // The first request may have come before the backend knew the job, or just as it started.
      if (watch.canceled) await api.cancel(theirs);
      else if (sighting === "running") onRunning(theirs, watch);
      if (wasDown || mark !== last.mark) last = { mark, at: Date.now() };
      const quiet = Date.now() - Math.max(last.at, watch.heardAt);
      if (quiet < stallMs * (watch.heard && !watch.ended ? 1 : BLIND_PATIENCE)) return sighting;
      const message = `${url} has shown no progress on this job for ${span(quiet)}. Check that the service is working.`;
      return { status: "stalled", hasStarted: sighting === "running", message };
    };
  }
}
