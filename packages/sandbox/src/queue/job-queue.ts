import { stringifyJson } from "@gesso/graph-core";
import { BoundedMap } from "../bounded-map.ts";
import { LIMITS } from "../limits.ts";
import type { Clients } from "./clients.ts";
import { clientOf, type EndedJob, type Job, type Outcome } from "./job.ts";

type Runner = (job: Job, signal: AbortSignal) => Promise<Outcome>;

/** Runs jobs one at a time, in order of arrival, and remembers the latest. */
export class JobQueue {
  readonly history = new BoundedMap<EndedJob>({ entries: LIMITS.historyJobs, bytes: LIMITS.historyBytes });
  pending: Job[] = [];
  running: Job | null = null;
  readonly #clients: Clients;
  readonly #run: Runner;
  #stop = new AbortController();
  #worker = Promise.resolve();
  #count = 0;

  constructor(clients: Clients, run: Runner) {
    this.#clients = clients;
    this.#run = run;
  }

  get status(): object {
    return { exec_info: { queue_remaining: this.pending.length + (this.running ? 1 : 0) } };
  }

  /** Queues a job, unless the queue is full. */
  add(request: Omit<Job, "number">): Job | null {
    const bytes = this.pending.reduce((sum, job) => sum + job.bytes, request.bytes);
    if (this.pending.length >= LIMITS.queuedJobs || bytes > LIMITS.queuedBytes) return null;
    const job = { ...request, number: this.#count++ };
    this.pending.push(job);
    this.#announce();
    this.#worker = this.#worker.then(() => this.#runNext());
    return job;
  }

  /** Takes waiting jobs off the queue, and says whether there were any. They leave no history. */
  dequeue(matches: (job: Job) => boolean): boolean {
    const before = this.pending.length;
    this.pending = this.pending.filter((job) => !matches(job));
    if (this.pending.length < before) this.#announce();
    return this.pending.length < before;
  }

  /** Stops whichever job is running. */
  interrupt(): void {
    this.#stop.abort();
  }

  /** Stops one job, waiting or running, and says whether there was one. */
  cancel(id: string): boolean {
    if (this.running?.id !== id) return this.dequeue((job) => job.id === id);
    this.interrupt();
    return true;
  }

  async close(): Promise<void> {
    this.pending = [];
    this.interrupt();
    await this.#worker;
  }

  async #runNext(): Promise<void> {
    const job = this.pending.shift();
    if (!job) return;
    this.running = job;
    this.#stop = new AbortController();
    this.#announce();
    const outcome = await this.#run(job, this.#stop.signal);
    this.history.set(job.id, { ...job, outcome }, job.bytes + stringifyJson(outcome).length);
    this.running = null;
    this.#announce();
    const client = clientOf(job);
    if (client !== null) this.#clients.send(client, "executing", { node: null, prompt_id: job.id });
  }

  #announce(): void {
    this.#clients.send(null, "status", { status: this.status });
  }
}
