import type { Catalog } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { ConsoleLog } from "./console-log.ts";
import { FileStore } from "./file-store.ts";
import { Clients } from "./queue/clients.ts";
import { JobQueue } from "./queue/job-queue.ts";
import { NodeCache } from "./queue/node-cache.ts";
import { runJob } from "./queue/run-job.ts";

/** How a stand-in runs its jobs. */
export interface EngineOptions {
  /** The time that one sampling step takes, in milliseconds. Default 65; 0 does not wait. */
  stepMs?: number;
  /** The node classes that it has. Default: the bundled catalog, with which any model name passes. */
  catalog?: Catalog;
  /** Default true. With false every node of every job runs, as with ComfyUI's `--cache-none`. */
  cachesNodes?: boolean;
}

/** What runs jobs and keeps their traces, whichever protocol is spoken in front of it. */
export interface Engine {
  catalog: Catalog;
  files: FileStore;
  clients: Clients;
  cache: NodeCache;
  log: ConsoleLog;
  queue: JobQueue;
}

/** An engine with no jobs and no files. */
export function createEngine({ stepMs = 65, catalog = bundledCatalog(), cachesNodes = true }: EngineOptions): Engine {
  const parts = {
    catalog,
    files: new FileStore(),
    clients: new Clients(),
    cache: new NodeCache(),
    log: new ConsoleLog(),
  };
  const queue = new JobQueue(parts.clients, (job, signal) => {
    if (!cachesNodes) parts.cache.clear();
    return runJob(job, { ...parts, stepMs, signal });
  });
  return { ...parts, queue };
}
