import { once } from "node:events";
import { childAbort } from "../child-abort.ts";
import type { Deps } from "../deps.ts";
import { changes } from "../storage/event-bus.ts";
import type { PreviewEvent, RunEvent } from "./run-event.ts";
import { fromLines } from "./run-event.ts";
import { hasEnded } from "./status.ts";

/** An event ready to send. Only recorded events have a number to resume from. */
export interface StreamedEvent {
  number?: number;
  event: RunEvent | PreviewEvent;
}

const BATCHES_PER_READ = 100;

/** Resolves when a run has ended, the time is up or the server stops. */
export async function waitForRun({ db, events, jobs, stopping }: Deps, id: string, ms: number): Promise<void> {
  const waiting = childAbort(stopping);
  const stop = () => waiting.abort();
  const timer = setTimeout(stop, ms);
  const unsubscribe = events.subscribe(`ended:${id}`, stop);
  try {
    const isGoing = jobs.has(id) || (await db.run.findFirst({ where: { id, endedAt: null }, select: { id: true } }));
    if (isGoing && !waiting.signal.aborted) await once(waiting.signal, "abort");
  } finally {
    clearTimeout(timer);
    unsubscribe();
    stop();
  }
}

/** A run's events after a given one, to its end. They are read as they are asked for, so a slow reader holds no backlog. */
export async function* watchRun(
  { db, events }: Deps,
  id: string,
  { after, signal }: { after: number; signal: AbortSignal },
): AsyncGenerator<StreamedEvent> {
  let last = after;
  let shown: string | undefined;
  for await (const _ of changes(events, `run:${id}`, signal)) {
    const run = await db.run.findUniqueOrThrow({
      where: { id },
      select: { status: true, eventCount: true, preview: true },
    });
    while (last < run.eventCount) {
      const where = { runId: id, last: { gt: last } };
      for (const batch of await db.eventBatch.findMany({ where, orderBy: { last: "asc" }, take: BATCHES_PER_READ })) {
        for (const event of fromLines(batch.lines).slice(last - batch.last)) yield { number: ++last, event };
      }
    }
    if (hasEnded(run.status)) return;
    if (run.preview && run.preview.dataUrl !== shown) {
      shown = run.preview.dataUrl;
      yield { event: { type: "preview", dataUrl: shown } };
    }
  }
}
