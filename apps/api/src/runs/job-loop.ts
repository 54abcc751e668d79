import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import type { FastifyBaseLogger } from "fastify";
import type { Db } from "../storage/database.ts";
import { UNFINISHED } from "./status.ts";

/** Gets accepted runs carried out. */
export interface Jobs {
  /** Says that a run is in the table. The table is the queue, so a call that a crash swallows loses nothing. */
  enqueue(run: { id: string; backend: string }): void;
}

/** Jobs, carried out by this process. */
export interface JobLoop extends Jobs {
  /** Takes up the runs that an earlier process left unfinished. */
  resume(): Promise<void>;
  /** Resolves once no run is being worked on. */
  idle(): Promise<void>;
}

/** What a job loop works with. */
export interface JobLoopOptions {
  db: Db;
  log: FastifyBaseLogger;
  stopping: AbortSignal;
  /** Takes a run one attempt further. It is called again for as long as the run is unfinished. */
  execute(id: string): Promise<void>;
}

const PAUSE_AFTER_FAULT_MS = 2000;

/** Works through the run table, oldest first, one run at a time on each backend. */
export function createJobLoop({ db, log, stopping, execute }: JobLoopOptions): JobLoop {
  const lanes = new Map<string, Promise<void>>();
  const woken = new Set<string>();

  async function work(backend: string): Promise<void> {
    while (!stopping.aborted && woken.delete(backend)) {
      try {
        const run = await db.run.findFirst({
          where: { backend, endedAt: null },
          orderBy: { id: "asc" },
          select: { id: true },
        });
        if (!run) continue;
        woken.add(backend);
        await execute(run.id);
        // Those who waited for that run are answered first.
        await setImmediate();
      } catch (error) {
        woken.add(backend);
        if (!stopping.aborted)
          log.error({ err: error, backend }, "A run could not be recorded; it will be taken up again");
        await sleep(PAUSE_AFTER_FAULT_MS, undefined, { signal: stopping }).catch(() => {});
      }
    }
    lanes.delete(backend);
  }

  function enqueue({ backend }: { backend: string }): void {
    woken.add(backend);
    if (!lanes.has(backend) && !stopping.aborted) lanes.set(backend, work(backend));
  }

  return {
    enqueue,
    async resume() {
      for (const lane of await db.run.groupBy({ by: ["backend"], where: { status: { in: UNFINISHED } } }))
        enqueue(lane);
    },
    idle: async () => void (await Promise.all(lanes.values())),
  };
}
