import type { Connection } from "../connection.ts";
import type { LogLine } from "../inspection/inspection.ts";
import type { Queue } from "./queue-reader.ts";
import { workerDeath } from "./worker-death.ts";

/** How many times `stallMs` a running job gets when we could not hear its progress anyway. */
export const BLIND_PATIENCE = 4;
// Between two jobs the worker may unload models for a while.
const IDLE_PATIENCE = 4;
const IDLE_CHECKS = 3;

/** Judges, check by check, whether the worker that one queued job waits on still gets anywhere. */
export class StallDetector {
  readonly #connection: Connection;
  readonly #id: string;
  #running: string | undefined;
  #movedAt = Date.now();
  #idleChecks = 0;
  #log: { last: string | undefined; grewAt: number } | undefined;

  constructor(connection: Connection, id: string) {
    this.#connection = connection;
    this.#id = id;
  }

  /** Says why the job has stalled, or null if it has not. */
  async check({ running }: Queue): Promise<string | null> {
    const { settings, board, socket } = this.#connection;
    const { url, stallMs, quietMs } = settings;
    // New arrivals are no movement: a dead worker's queue takes them too.
    if (running.join() !== this.#running) this.#movedAt = Date.now();
    this.#running = running.join();
    this.#idleChecks = running.length === 0 ? this.#idleChecks + 1 : 0;
    const quietFor = () => Date.now() - Math.max(this.#movedAt, board.newsAt);
    if (quietFor() < Math.min(quietMs, stallMs)) return null;

    const log = await this.#connection.recentLog();
    this.#noteGrowth(log);
    const quiet = quietFor();
    const death = workerDeath(log);
    if (death !== null && quiet >= Math.min(quietMs, stallMs)) {
      return `ComfyUI at ${url} answers, but the thread that runs its jobs has died (${death}). Restart ComfyUI.`;
    }
    if (running.length === 0) {
      if (this.#idleChecks < IDLE_CHECKS || quiet < Math.min(quietMs * IDLE_PATIENCE, stallMs)) return null;
      return `ComfyUI at ${url} has run nothing for ${span(quiet)}, though jobs are waiting. Restart ComfyUI.`;
    }
    const canHear = socket.isOpen && running.some((id) => board.isOurs(id));
    const silence = canHear ? quiet : Math.min(quiet, Date.now() - (this.#log?.grewAt ?? 0));
    if (silence < stallMs * (canHear ? 1 : BLIND_PATIENCE)) return null;
    const which = running.includes(this.#id) ? "this job" : "the job ahead of this one";
    return `ComfyUI at ${url} has shown no progress on ${which} for ${span(silence)}. Look in its console, and restart it if it is stuck.`;
  }

  #noteGrowth(log: LogLine[]): void {
    const line = log.findLast(({ text }) => !text.endsWith("got prompt"));
    const last = line && `${line.at} ${line.text}`;
    if (!this.#log) this.#log = { last, grewAt: 0 };
    else if (last !== undefined && last !== this.#log.last) this.#log = { last, grewAt: Date.now() };
  }
}

/** A length of time, for a message. */
export function span(ms: number): string {
  return ms < 120_000 ? `${Math.ceil(ms / 1000)} s` : `${Math.round(ms / 60_000)} minutes`;
}
