import type { Json } from "@gesso/graph-core";
import { asList, asNumber, asText } from "../replies/fields.ts";
import { notComfyui } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** The ids of anyone's jobs, in the order in which they run. */
export interface Queue {
  running: string[];
  waiting: string[];
}

/** Reads `/queue`. It carries every queued workflow, so the jobs that we follow share their readings. */
export class QueueReader {
  readonly #http: HttpClient;
  readonly #path: string;
  #last: { asked: number; queue: Queue } | null = null;

  constructor(http: HttpClient, root = "") {
    this.#http = http;
    this.#path = `${root}/queue`;
  }

  async read(signal?: AbortSignal): Promise<Queue> {
    const asked = Date.now();
    const { queue_running: running, queue_pending: pending } = await this.#http.json({ path: this.#path, signal });
    if (!Array.isArray(running) || !Array.isArray(pending))
      throw notComfyui(this.#http.url, `${this.#path} lists no jobs`);
    const queue = { running: idsInOrder(running), waiting: idsInOrder(pending) };
    this.#last = { asked, queue };
    return queue;
  }

  /** A recent reading that lists a job. One that does not proves nothing: the job may have come since. */
  recentWith(id: string, maxAgeMs: number): Queue | undefined {
    const last = this.#last;
    return last && Date.now() - last.asked < maxAgeMs && placeIn(last.queue, id) ? last.queue : undefined;
  }
}

/** Where a job is in the queue, if it is there. */
export function placeIn(queue: Queue, id: string): "running" | "pending" | null {
  if (queue.running.includes(id)) return "running";
  return queue.waiting.includes(id) ? "pending" : null;
}

/** The ids of a list of queue items, which the server gives in the order of its heap. */
function idsInOrder(items: Json[]): string[] {
  return items
    .map(asList)
    .sort((a, b) => asNumber(a[0]) - asNumber(b[0]))
    .flatMap((item) => asText(item[1]) ?? []);
}
