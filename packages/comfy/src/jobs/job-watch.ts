import type { JobEvent } from "../backend.ts";

const MAX_BUFFERED_EVENTS = 1_000;

/** Someone who waits on a job. */
export interface Follower {
  onEvent(event: JobEvent): void;
  /** There is a reason to ask the backend about the job now. */
  wake(): void;
}

/** What we have heard of one job, and who waits on it. */
export class JobWatch {
  /** We submitted it, so its progress comes to our socket. */
  isOurs = false;
  /** We submitted it and the socket has been open ever since, so its end should be announced. */
  covered = false;
  /** The socket has spoken of it. */
  heard = false;
  /** When its last event came, in epoch milliseconds. */
  heardAt = 0;
  /** The socket announced its end. */
  ended = false;
  /** How many of our requests to stop it are still unanswered. */
  canceling = 0;
  /** The backend has taken our request to stop it. */
  canceled = false;
  readonly #followers = new Set<Follower>();
  #buffered: JobEvent[] = [];

  get isFollowed(): boolean {
    return this.#followers.size > 0;
  }

  /** Passes an event on, or keeps it for the first follower. */
  report(event: JobEvent): void {
    this.heard = true;
    this.heardAt = event.at;
    for (const follower of this.#followers) follower.onEvent(event);
    if (this.isFollowed) return;
    if (event.type === "preview" || event.type === "text") {
      this.#buffered = this.#buffered.filter((earlier) => earlier.type !== event.type);
    }
    if (this.#buffered.length < MAX_BUFFERED_EVENTS) this.#buffered.push(event);
  }

  /** Sends a request to stop it, and tells its followers. */
  async cancel(send: () => Promise<void>): Promise<void> {
    this.canceling += 1;
    try {
      await send();
    } finally {
      this.canceling -= 1;
    }
    // A job taken off the queue leaves no history and no event, so this mark is all that tells it from a lost one.
    this.canceled = true;
    this.wake();
  }

  wake(): void {
    for (const follower of this.#followers) follower.wake();
  }

  add(follower: Follower): void {
    this.#followers.add(follower);
    for (const event of this.#buffered.splice(0)) follower.onEvent(event);
  }

  remove(follower: Follower): void {
    this.#followers.delete(follower);
  }
}
