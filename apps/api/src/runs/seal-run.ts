import { stringifyJson } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import type { Step } from "./advance-run.ts";
import { advanceRun } from "./advance-run.ts";
import { buildManifest } from "./manifest.ts";
import type { RunEvent } from "./run-event.ts";
import { stamp, toLines } from "./run-event.ts";
import type { RunRecord } from "./run-record.ts";
import { readRecord } from "./run-record.ts";
import type { RunError, Status } from "./status.ts";
import { UNFINISHED } from "./status.ts";
import type { StoredOutput } from "./store-outputs.ts";

/** How a run ends. */
export interface Ending {
  status: Exclude<Status, "queued" | "running">;
  error?: RunError;
  outputs?: StoredOutput[];
  cachedNodes?: string[];
  /** When the backend was seen to be done, in epoch milliseconds. */
  jobEndedAt?: number;
  /** Events that are not written yet. */
  events?: RunEvent[];
  /** The run's record, if it was read ahead. It is read again if the run has changed since. */
  record?: RunRecord;
  /** The statuses from which to end it. By default, any unfinished one. */
  from?: Status[];
}

/** Ends a run: its status, outputs, last events and manifest are written in one transaction, and never again. */
export async function sealRun(deps: Deps, id: string, ending: Ending): Promise<boolean> {
  const { from = UNFINISHED } = ending;
  for (let record = ending.record ?? (await readRecord(deps.db, id)); ; record = await readRecord(deps.db, id)) {
    if (!from.some((status) => status === record.run.status)) return false;
    if (await advanceRun(deps, id, { from, ...lastStep(record, ending) })) return true;
  }
}

function lastStep(record: RunRecord, ending: Ending): Omit<Step, "from"> {
  const { status, error, outputs = [] } = ending;
  const { id: runId, eventCount } = record.run;
  const endedAt = new Date();
  const events = [
    ...(ending.events ?? []),
    ...outputs.map(({ name, filename, sha256 }) => stamp({ type: "output", name, filename, sha256 })),
    stamp({ type: "status", status, ...(error && { error }) }),
  ];
  const texts = { ...record.texts, "events.jsonl": record.texts["events.jsonl"] + toLines(events) };
  const manifest = buildManifest({ ...record, run: { ...record.run, endedAt }, texts }, ending);
  return {
    eventCount,
    events,
    set: {
      status,
      endedAt,
      error: error ? stringifyJson(error) : null,
      manifest: `${stringifyJson(manifest, { indent: 2 })}\n`,
    },
    async also(tx) {
      // Prisma caches the plan of a create, and compiles that of a createMany each time.
      for (const [position, output] of outputs.entries()) {
        await tx.output.create({ data: { ...output, runId, position }, select: { position: true } });
      }
      await tx.runPreview.deleteMany({ where: { runId } });
    },
  };
}
