import type { Catalog } from "@gesso/graph-core";
import type { BackendPool } from "../backends/backend-pool.ts";
import type { Connection } from "../backends/connection.ts";
import { toGessoError } from "../errors.ts";

/** Why a backend gets no jobs. */
export interface Trouble {
  code: "backend_unavailable" | "stalled";
  message: string;
}

const PROBE_EVERY_MS = 500;
// A stalled ComfyUI answers every probe, so only a restart or time can clear it.
const REST_AFTER_STALL_MS = 60_000;

/** Whether one backend can be given work, as far as is known without asking it. */
export class Health {
  trouble: Trouble | undefined;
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
    return Date.now() >= this.#restUntil || (this.trouble?.code === "stalled" && !this.#isUnbroken);
  }

  report(trouble: Trouble): void {
    this.trouble = trouble;
    this.#restUntil = Date.now() + (trouble.code === "stalled" ? REST_AFTER_STALL_MS : PROBE_EVERY_MS);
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
      this.trouble = undefined;
    } catch (error) {
      this.report({ code: "backend_unavailable", message: toGessoError(error).message });
    }
  }
}
