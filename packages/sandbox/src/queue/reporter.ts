import type { JsonObject } from "@gesso/graph-core";
import type { Clients, Preview } from "./clients.ts";
import { clientOf, type Job, type NodeOutput, type Outcome } from "./job.ts";

/** `progress_state` repeats every node so far. Only the latest are kept, or a large graph would cost its square. */
const NODES_IN_STATE = 32;

/** Tells a job's client how it is going, in ComfyUI's messages and order, and keeps what the history needs. */
export class Reporter {
  readonly #job: Job;
  readonly #clients: Clients;
  readonly #client: string | null;
  readonly #messages: [string, JsonObject][] = [];
  readonly #outputs = new Map<string, NodeOutput>();
  readonly #states = new Map<string, { value: number; max: number }>();

  constructor(job: Job, clients: Clients) {
    this.#job = job;
    this.#clients = clients;
    this.#client = clientOf(job);
  }

  start(cached: string[]): void {
    this.#record("execution_start", {});
    this.#record("execution_cached", { nodes: cached });
  }

  enter(node: string): void {
    this.#clients.executing = this.#client === null ? null : { client: this.#client, node };
    this.#state(node, { value: 0, max: 1, state: "running" });
    this.#tell("executing", { node, display_node: node });
  }

  step(node: string, progress: { value: number; max: number }): void {
    this.#state(node, { ...progress, state: "running" });
    this.#clients.send(this.#client, "progress", { ...progress, prompt_id: this.#job.id, node });
  }

  preview(preview: Omit<Preview, "job">): void {
    this.#clients.sendPreview(this.#client, { ...preview, job: this.#job.id });
  }

  leave(node: string, output: NodeOutput | null): void {
    if (output) {
      this.#outputs.set(node, output);
      this.#tell("executed", { node, display_node: node, output });
    }
    const max = this.#states.get(node)?.max ?? 1;
    this.#state(node, { value: max, max, state: "finished" });
  }

  end(type: "execution_success" | "execution_error" | "execution_interrupted", data: JsonObject = {}): Outcome {
    this.#clients.executing = null;
    this.#record(type, data);
    const completed = type === "execution_success";
    return {
      outputs: Object.fromEntries(this.#outputs),
      status: { status_str: completed ? "success" : "error", completed, messages: this.#messages },
    };
  }

  #record(type: string, data: JsonObject): void {
    const stamped = { ...data, prompt_id: this.#job.id, timestamp: Date.now() };
    this.#messages.push([type, stamped]);
    this.#tell(type, stamped);
  }

  #tell(type: string, data: object): void {
    if (this.#client !== null) this.#clients.send(this.#client, type, { ...data, prompt_id: this.#job.id });
  }

  #state(node: string, progress: { value: number; max: number; state: string }): void {
    const prompt_id = this.#job.id;
    const state = {
      ...progress,
      node_id: node,
      prompt_id,
      display_node_id: node,
      parent_node_id: null,
      real_node_id: node,
    };
    this.#states.set(node, state);
    const [oldest] = this.#states.keys();
    if (oldest !== undefined && this.#states.size > NODES_IN_STATE) this.#states.delete(oldest);
    this.#clients.send(this.#client, "progress_state", { prompt_id, nodes: Object.fromEntries(this.#states) });
  }
}
