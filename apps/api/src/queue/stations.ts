import { type BackendPool, SANDBOX } from "../backends/backend-pool.ts";
import { Health } from "./health.ts";
import { Station } from "./station.ts";
import type { Ticket } from "./ticket.ts";

/** A station for each registered backend, and one for the sandbox. */
export class Stations {
  readonly #backends: BackendPool;
  readonly #byName = new Map<string, Station>();

  constructor(backends: BackendPool) {
    this.#backends = backends;
    this.ensure(SANDBOX);
  }

  get all(): Station[] {
    return [...this.#byName.values()];
  }

  find(name: string): Station | undefined {
    return this.#byName.get(name);
  }

  ensure(name: string): Station {
    const station = this.#byName.get(name) ?? new Station(name, new Health(this.#backends, name), () => this.all);
    this.#byName.set(name, station);
    return station;
  }

  /** Takes in the backends that were added, changed or removed. */
  async refresh(): Promise<void> {
    const registered = await this.#backends.registered();
    for (const backend of registered) this.ensure(backend.name).setup = backend;
    for (const { name } of this.all)
      if (name !== SANDBOX && !registered.some((backend) => backend.name === name)) this.#byName.delete(name);
  }

  /** Whether a backend other than this one is up and could run a ticket. */
  async hasAlternative(ticket: Ticket, station: Station): Promise<boolean> {
    const others = this.all.filter((other) => other !== station && other.isOpenTo(ticket) && !other.setup.isDraining);
    await Promise.all(others.map(({ health }) => health.probe()));
    return others.some((other) => other.canRun(ticket));
  }
}
