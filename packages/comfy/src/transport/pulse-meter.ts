import type { Pulse } from "../backend.ts";

const UNWATCHED_EPOCH_MS = 60_000;

/** Works out a backend's pulse from what its socket and its replies show. */
export class PulseMeter {
  /** Always current. */
  readonly pulse: Pulse;
  #epoch = 0;
  #since: number;
  #jobs: number | null = null;
  #isWatched = false;
  #spokeUnwatched = false;
  readonly #now: () => number;

  constructor(now = Date.now) {
    this.#now = now;
    this.#since = now();
    const read = { epoch: () => this.#currentEpoch(), jobs: () => this.#jobs };
    this.pulse = {
      get epoch() {
        return read.epoch();
      },
      get jobs() {
        return read.jobs();
      },
    };
  }

  /** The socket told the length of the queue. */
  onStatus(jobs: number | null): void {
    // It may have restarted between what it said over HTTP and the opening of this socket.
    if (this.#spokeUnwatched) this.#turn();
    this.#isWatched = true;
    this.#jobs = jobs;
  }

  onGap(): void {
    this.#isWatched = false;
    this.#jobs = null;
    this.#turn();
  }

  onAnswer(): void {
    this.#spokeUnwatched = !this.#isWatched;
  }

  onOutage(): void {
    if (!this.#isWatched) this.#turn();
  }

  #currentEpoch(): number {
    if (!this.#isWatched && this.#now() - this.#since >= UNWATCHED_EPOCH_MS) this.#turn();
    return this.#epoch;
  }

  #turn(): void {
    this.#epoch += 1;
    this.#since = this.#now();
    this.#spokeUnwatched = false;
  }
}
