import type { Catalog } from "@gesso/graph-core";
import { type Registered, SANDBOX } from "../backends/backend-pool.ts";
import type { Berth } from "./choose-next.ts";
import type { Health } from "./health.ts";
import { findUnmet } from "./requirements.ts";
import type { Ticket } from "./ticket.ts";

/** A job of ours that a backend has, or is about to be sent. */
export interface Held {
  ticket: Ticket;
  expectedMs: number | undefined;
  startedAt?: number;
}

// The next job is sent this long before it is needed, so that the backend does not idle while we record and send it.
const AHEAD_MS = 1000;
const MOST_AHEAD = 2;
const LONG_BACKLOG = 4;
// A backend that makes files faster than we fetch them waits for us.
const MOST_FINISHING = 4;

/** One backend's place in the queue: what it has of ours, and what more it can take. */
export class Station implements Berth {
  readonly name: string;
  readonly health: Health;
  readonly held = new Map<string, Held>();
  setup: Pick<Registered, "kind" | "slots" | "isDraining"> = { kind: "comfyui", slots: 1, isDraining: false };
  loaded: string[] = [];
  /** Runs whose jobs have ended here, and whose files are still being stored. */
  finishing = 0;
  /** How many runs wait for each backend. 0 while one that it could run waits for it to be idle. */
  backlog = 0;
  readonly #peers: () => Station[];
  readonly #verdicts = new WeakMap<Catalog, WeakMap<Ticket, string | undefined>>();

  constructor(name: string, health: Health, peers: () => Station[]) {
    this.#peers = peers;
    this.name = name;
    this.health = health;
  }

  get load(): number {
    const jobs = Math.max(this.held.size, this.health.connection?.client.pulse.jobs ?? 0);
    return Math.floor(jobs / this.setup.slots);
  }

  /** Whether a ticket's terms let it come here at all. */
  isOpenTo({ pin, avoid }: Ticket): boolean {
    return pin === null ? this.name !== SANDBOX && !avoid.includes(this.name) : pin === this.name;
  }

  /** Whether it is up, and has all that a ticket requires. */
  canRun(ticket: Ticket): boolean {
    return this.isOpenTo(ticket) && this.health.connection !== undefined && this.lacks(ticket) === undefined;
  }

  /** What it is known to lack for a ticket, in words. */
  lacks(ticket: Ticket): string | undefined {
    const { catalog } = this.health;
    // API v2 has no way to say what it has.
    if (!catalog || this.setup.kind === "api-v2") return undefined;
    const verdicts = this.#verdicts.get(catalog) ?? new WeakMap<Ticket, string | undefined>();
    this.#verdicts.set(catalog, verdicts);
    if (!verdicts.has(ticket)) verdicts.set(ticket, findUnmet(ticket.requires, catalog));
    return verdicts.get(ticket);
  }

  takes(ticket: Ticket): boolean {
    if (this.setup.isDraining || this.finishing >= MOST_FINISHING) return false;
    const hasRoom = this.held.size < this.setup.slots || this.#takesAhead(ticket);
    return hasRoom && this.canRun(ticket) && !this.#leavesToPeer(ticket);
  }

  /** Others' jobs fill it, and nothing tells how long they take. */
  get #isCrowded(): boolean {
    return (this.health.connection?.client.pulse.jobs ?? 0) - this.held.size - this.finishing >= this.setup.slots;
  }

  /** Only a long batch loses more by waiting for a backend of our own than by joining others' queue. */
  #leavesToPeer(ticket: Ticket): boolean {
    if (!this.#isCrowded || (ticket.batchId && this.backlog >= LONG_BACKLOG)) return false;
    return this.#peers().some((peer) => !peer.#isCrowded && !peer.setup.isDraining && peer.canRun(ticket));
  }

  /** A job that is sent ahead is lost to any other backend that comes free, so it takes a backlog to be worth it. */
  #takesAhead({ needsIdle, batchId }: Ticket): boolean {
    const isWorthIt = !needsIdle && this.backlog >= (batchId ? 1 : LONG_BACKLOG);
    if (!isWorthIt || this.held.size >= this.setup.slots + MOST_AHEAD) return false;
    let leftMs = 0;
    for (const { expectedMs, startedAt } of this.held.values()) {
      const ranMs = startedAt ? Date.now() - startedAt : 0;
      // A job that has overrun by this much is not like those that were timed.
      if (expectedMs === undefined || ranMs > expectedMs * 1.5 + AHEAD_MS) return false;
      leftMs += Math.max(0, expectedMs - ranMs);
    }
    return leftMs / this.setup.slots < AHEAD_MS;
  }
}
