import type { Deps } from "../deps.ts";
import type { Row, Tx } from "../storage/database.ts";
import type { RunEvent } from "./run-event.ts";
import { toLines } from "./run-event.ts";
import type { Status } from "./status.ts";

/** One atomic step in the life of a run. */
export interface Step {
  /** The step is taken only if the run is in one of these. */
  from: Status[];
  /** If given, the step is taken only if the run has this many events, and so has not changed since it was read. */
  eventCount?: number;
  set?: Partial<Omit<Row.Run, "id" | "status" | "eventCount">> & { status?: Status };
  events: RunEvent[];
  /** More writes for the same transaction. */
  also?: (tx: Tx) => Promise<unknown>;
}

/** Takes a step, and tells those who watch the run. Returns false if someone else moved the run first. */
export async function advanceRun(
  { db, events: bus, jobs }: Deps,
  id: string,
  { from, eventCount, set, events, also }: Step,
): Promise<boolean> {
  const taken = await db.$transaction(async (tx) => {
    const [run] = await tx.run.updateManyAndReturn({
      where: { id, status: { in: from }, eventCount },
      select: { eventCount: true },
      data: { ...set, eventCount: { increment: events.length } },
    });
    if (!run) return false;
    if (events.length > 0) {
      await tx.eventBatch.create({
        data: { runId: id, last: run.eventCount, lines: toLines(events) },
        select: { last: true },
      });
    }
    await also?.(tx);
    return true;
  });
  if (!taken) return false;
  bus.publish(`run:${id}`);
  if (set?.endedAt) {
    jobs.drop(id);
    bus.publish(`ended:${id}`);
  }
  return true;
}
