import type { Catalog } from "@gesso/graph-core";
import type { BackendPool } from "../backends/backend-pool.ts";
import type { Connection } from "../backends/connection.ts";
import { toGessoError } from "../errors.ts";

/** Why a backend gets no jobs. */
export interface Trouble {
  kind: "down" | "busy" | "locked_out" | "disk_full" | "stalled";
  message: string;
}

// Only a backend that is down fails a probe. The other troubles are tried again with a job, after a rest or a restart.
const REST_MS = { down: 500, busy: 2000, locked_out: 10_000, disk_full: 30_000, stalled: 30_000 };

/** Whether one backend can be given work, as far as is known without asking it. */
export class Health {
  trouble: Trouble | undefined;
  /** It has had trouble, and has not taken a job since. */
  isSuspect = false;
  /** The job that a stalled backend was last seen running. */
  #stuckOn: string | undefined;
  readonly #connect: () => Promise<Connection>;
  #seen: { connection: Connection; epoch: number } | undefined;
  #probing: Promise<void> | undefined;
  #restUntil = 0;

  constructor(backends: BackendPool, name: string) {
    this.#connect = () => backends.get(name);
  }

  /** Its connection, if it has answered and nothing has happened since that casts doubt on that. */
  get connection(): Connection | undefined {
    return this.trouble || !this.#isUnbroken ? undefined : this.#seen?.connection;
  }

  get catalog(): Catalog | undefined {
    return this.connection?.knownCatalog;
  }

  /** Whether a probe would be started now. */
  get wantsProbe(): boolean {
    if (this.connection || this.#probing) return false;
    return Date.now() >= this.#restUntil || (this.trouble?.kind !== "down" && !this.#isUnbroken);
  }

  report(trouble: Trouble): void {
    this.trouble = trouble;
    this.isSuspect = true;
    this.#restUntil = Date.now() + REST_MS[trouble.kind];
  }

  /** Asks the backend, unless it is known to be well or was asked just now. */
  async probe(): Promise<void> {
    if (this.wantsProbe) {
      this.#probing = this.#ask().finally(() => {
        this.#probing = undefined;
      });
    }
    await this.#probing;
  }

  get #isUnbroken(): boolean {
    const seen = this.#seen;
    return seen !== undefined && !seen.connection.isClosed && seen.connection.client.pulse.epoch === seen.epoch;
  }

  async #ask(): Promise<void> {
    try {
      const connection = await this.#connect();
      await connection.client.connect();
      // An open socket and a kept catalog do not show that its calls get through again.
      if (this.trouble) await connection.client.environment();
      await connection.catalog();
      this.#seen = { connection, epoch: connection.client.pulse.epoch };
      if (this.trouble?.kind === "stalled" && (await this.#isStillStuck(connection))) this.report(this.trouble);
      else this.trouble = undefined;
    } catch (error) {
      this.report({ kind: "down", message: toGessoError(error).message });
    }
  }

  async #isStillStuck({ client }: Connection): Promise<boolean> {
    const running = (await client.inspection.queue())?.running[0];
    const isStuck = running !== undefined && running === (this.#stuckOn ?? running);
    this.#stuckOn = isStuck ? running : undefined;
    return isStuck;
  }
}
