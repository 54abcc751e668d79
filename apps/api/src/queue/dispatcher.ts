import { setTimeout as sleep } from "node:timers/promises";
import { answerTicket } from "../assets/answer-run.ts";
import type { Deps } from "../deps.ts";
import { executeRun } from "../runs/attempts/execute-run.ts";
import { shareResult } from "../runs/cache/share-result.ts";
import { sealRun } from "../runs/seal-run.ts";
import { UNFINISHED } from "../runs/status.ts";
import { chooseNext } from "./choose-next.ts";
import { forecast } from "./forecast.ts";
import type { Forecast, Jobs } from "./jobs.ts";
import { Line } from "./line.ts";
import { occupy } from "./occupy.ts";
import { Pace } from "./pace.ts";
import type { Station } from "./station.ts";
import { Stations } from "./stations.ts";
import { Stranded } from "./stranded.ts";
import { thrifty } from "./thrifty.ts";
import { TICKET_COLUMNS, type Ticket, toTicket } from "./ticket.ts";
import { Turnstiles } from "./turnstiles.ts";

const TICK_MS = 200;
const PAUSE_AFTER_FAULT_MS = 2000;

/** Gives waiting runs to backends as they have room, in this process. All that it holds is rebuilt from the run table. */
export class Dispatcher implements Jobs {
  readonly #getDeps: () => Deps;
  readonly #stations: Stations;
  readonly #line = new Line();
  readonly #pace = new Pace();
  readonly #stranded = new Stranded();
  /** The runs in a worker's hands. */
  readonly #working = new Map<string, Ticket>();
  /** The runs that only wait for their pipelines. */
  readonly #answering = new Set<string>();
  readonly #turnstiles = new Turnstiles();
  readonly #ended = new WeakSet<Ticket>();
  readonly #chores = new Set<Promise<unknown>>();
  #isTicking = false;
  readonly #forecast = thrifty(() => forecast(this.#line, this.#stations.all, this.#pace));

  constructor(backends: Deps["backends"], getDeps: () => Deps) {
    this.#getDeps = getDeps;
    this.#stations = new Stations(backends);
  }

  /** Takes up the runs that an earlier process left unfinished. */
  async resume(): Promise<void> {
    const refresh = () => this.#stations.refresh().then(() => this.#pump());
    this.#getDeps().events.subscribe("backends", () => this.#background(refresh()));
    await refresh();
    await this.#takeUp({});
  }

  /** Resolves once nothing is being worked on, which a stopping server brings about. */
  async idle(): Promise<void> {
    while (this.#chores.size > 0) await Promise.all(this.#chores);
  }

  enqueue(tickets: Ticket[]): void {
    for (const ticket of tickets.filter(({ id }) => !this.#knows(id))) {
      if (ticket.answer === undefined) this.#line.add(ticket);
      else this.#background(this.#answer(ticket));
    }
    this.#pump();
    for (const ticket of new Map(tickets.map((each) => [each.templateId, each])).values())
      this.#background(this.#pace.recall(this.#getDeps().db, ticket));
  }

  drop(id: string): void {
    this.#line.remove(id);
    const ticket = this.#working.get(id);
    if (ticket) this.#ended.add(ticket);
  }

  has(id: string): boolean {
    const ticket = this.#working.get(id);
    return ticket !== undefined && !this.#ended.has(ticket);
  }

  forecast(): Forecast {
    return this.#forecast();
  }

  standing(backend: string) {
    const station = this.#stations.find(backend);
    return { held: station?.held.size ?? 0, trouble: station?.health.trouble?.message ?? null };
  }

  #knows(id: string): boolean {
    return this.#line.has(id) || this.#working.has(id) || this.#answering.has(id);
  }

  #pump(): void {
    if (this.#line.size === 0 || this.#getDeps().stopping.aborted) return;
    const stations = this.#stations.all;
    for (const station of stations) {
      const isWanted = () => this.#line.groups().some(([ticket]) => ticket && station.isOpenTo(ticket));
      if (station.health.wantsProbe && isWanted()) this.#background(station.health.probe().then(() => this.#pump()));
    }
    for (let next = this.#chooseNext(stations); next; next = this.#chooseNext(stations)) {
      this.#line.serve(next.ticket);
      this.#begin(next.ticket, next.berth);
    }
    if (this.#line.size > 0 && !this.#isTicking) this.#background(this.#tick());
  }

  #chooseNext(stations: Station[]) {
    const wantIdle = this.#line.groups().flatMap(([ticket]) => (ticket?.needsIdle ? ticket : []));
    const backlog = this.#line.size / Math.max(1, stations.length - 1);
    for (const station of stations) station.backlog = wantIdle.some((ticket) => station.canRun(ticket)) ? 0 : backlog;
    const now = Date.now();
    const underWay = new Set([...this.#working.values()].map(({ twin }) => twin));
    const isDue = ({ dueAt, twin, usesCache }: Ticket) => dueAt <= now && !(twin && usesCache && underWay.has(twin));
    return chooseNext(this.#line, stations, isDue);
  }

  /** What changes with time alone: pauses end, jobs near their end, backends come back and patience runs out. */
  async #tick(): Promise<void> {
    const deps = this.#getDeps();
    this.#isTicking = true;
    try {
      if (!(await pause(deps, TICK_MS))) return;
      await this.#stations.refresh();
      this.#pump();
      await this.#stranded.attend(deps, this.#line, this.#stations.all);
    } finally {
      this.#isTicking = false;
      this.#pump();
    }
  }

  #begin(ticket: Ticket, station: Station): void {
    this.#working.set(ticket.id, ticket);
    this.#background(this.#work(ticket, station));
  }

  async #work(ticket: Ticket, station: Station): Promise<void> {
    const deps = this.#getDeps();
    const { post, leave } = occupy(station, ticket, {
      pace: this.#pace,
      stations: this.#stations,
      onRoom: () => this.#pump(),
    });
    const isSettled = await executeRun(deps, ticket.id, post).catch(this.#outlastFault);
    leave();
    if (isSettled) await shareResult(deps, ticket.id, this.#line.twinsOf(ticket.twin)).catch(this.#outlastFault);
    this.#working.delete(ticket.id);
    if (!isSettled) await this.#takeUpAgain(ticket.id);
    this.#pump();
  }

  /** A batch of stored results would otherwise put every one of its runs before the next that a backend finishes. */
  async #answer({ id, callerId, batchId }: Ticket): Promise<void> {
    const deps = this.#getDeps();
    this.#answering.add(id);
    const isSettled = await this.#turnstiles
      .pass(
        batchId ?? callerId,
        deps.settings.pipelines.workers,
        async () => deps.stopping.aborted || answerTicket(deps, id),
      )
      .catch(this.#outlastFault);
    this.#answering.delete(id);
    if (!isSettled) await this.#takeUpAgain(id);
  }

  async #takeUpAgain(id: string): Promise<void> {
    for (let isTaken = false; !isTaken && !this.#getDeps().stopping.aborted; )
      isTaken = await this.#takeUp({ id }).then(() => true, this.#outlastFault);
  }

  readonly #outlastFault = (error: unknown): Promise<boolean> => {
    const deps = this.#getDeps();
    if (!deps.stopping.aborted)
      deps.log.error({ err: error }, "A run could not be recorded; it will be taken up again");
    return pause(deps, PAUSE_AFTER_FAULT_MS).then(() => false);
  };

  /** Puts unfinished runs where the table says that they are: with their backend, or in the line. */
  async #takeUp(which: { id?: string }): Promise<void> {
    const deps = this.#getDeps();
    const runs = await deps.db.run.findMany({
      where: { ...which, status: { in: UNFINISHED } },
      orderBy: { id: "asc" },
      select: { ...TICKET_COLUMNS, status: true, backend: true, cancelRequested: true },
    });
    const unknown = runs.filter(({ id }) => !this.#knows(id));
    for (const run of unknown.filter(({ status }) => status === "running"))
      this.#begin(toTicket(run), this.#stations.ensure(run.backend));
    const queued = unknown.filter(({ status }) => status === "queued");
    this.enqueue(queued.map(toTicket));
    for (const { id, cancelRequested } of queued)
      if (cancelRequested) await sealRun(deps, id, { status: "canceled", from: ["queued"] });
  }

  #background(work: Promise<unknown>): void {
    const { log, stopping } = this.#getDeps();
    const chore = work
      .catch((error) => stopping.aborted || log.error({ err: error }, "The queue ran into a fault"))
      .finally(() => this.#chores.delete(chore));
    this.#chores.add(chore);
  }
}

/** False if the server began to stop meanwhile. */
function pause({ stopping }: Deps, ms: number): Promise<boolean> {
  return sleep(ms, true, { signal: stopping }).catch(() => false);
}
