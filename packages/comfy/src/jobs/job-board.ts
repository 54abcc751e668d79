import type { Frame } from "../replies/read-frame.ts";
import type { SocketListener } from "../transport/live-socket.ts";
import { JobWatch } from "./job-watch.ts";

const MAX_UNFOLLOWED_JOBS = 256;

/** Routes the socket's frames to their jobs. Forgetting a job costs only its hints. */
export class JobBoard implements SocketListener {
  /** How many times the socket has closed. */
  gaps = 0;
  /** When the socket last showed the worker at work, in epoch milliseconds. */
  newsAt = 0;
  readonly #watches = new Map<string, JobWatch>();
  #running: { job: string; node: string | null } | null = null;

  /** The watch on a job, made if there is none. */
  watch(id: string): JobWatch {
    const known = this.#watches.get(id);
    if (known) return known;
    if (this.#watches.size >= MAX_UNFOLLOWED_JOBS) {
      const idle = [...this.#watches].filter(([, watch]) => !watch.isFollowed);
      if (idle[0] && idle.length >= MAX_UNFOLLOWED_JOBS) this.#watches.delete(idle[0][0]);
    }
    const watch = new JobWatch();
    this.#watches.set(id, watch);
    return watch;
  }

  isOurs(id: string): boolean {
    return this.#watches.get(id)?.isOurs ?? false;
  }

  /** Forgets a job whose result is known, unless someone still waits on it. */
  release(id: string): void {
    if (!this.#watches.get(id)?.isFollowed) this.#watches.delete(id);
  }

  onFrame(frame: Frame): void {
    if (frame.kind !== "queue") this.newsAt = Date.now();
    if (frame.kind === "queue") {
      // This broadcast is the only sign we get of a job that another client id submitted.
      for (const watch of this.#watches.values()) if (!watch.covered) watch.wake();
    } else if (frame.kind === "ended") {
      this.#running = null;
      const watch = this.watch(frame.job);
      watch.heard = true;
      watch.ended = true;
      watch.wake();
    } else {
      const { job, event } = frame;
      if (job !== null && (event.type === "started" || event.type === "node")) {
        this.#running = { job, node: event.type === "node" ? event.node : null };
      }
      // After a gap, a sampler's steps are the first to say whose previews follow.
      if (job !== null && event.type === "progress") this.#running ??= { job, node: event.node };
      const id = job ?? this.#running?.job;
      if (id === undefined) return;
      const unlabeled = event.type === "preview" && event.node === null;
      this.watch(id).report(unlabeled ? { ...event, node: this.#running?.node ?? null } : event);
    }
  }

  onGap(): void {
    this.gaps += 1;
    this.#running = null;
    for (const watch of this.#watches.values()) {
      watch.covered = false;
      watch.wake();
    }
  }
}
