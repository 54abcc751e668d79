import { stringifyJson } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import type { Row, Tx } from "../storage/database.ts";
import { advanceRun, type Step } from "./advance-run.ts";
import type { StoredOutput } from "./attempts/store-outputs.ts";
import { isStillKept, type Result } from "./cache/find-result.ts";
import { buildManifest } from "./manifest.ts";
import { type RunEvent, stamp, toLines } from "./run-event.ts";
import { type RunRecord, readRecord } from "./run-record.ts";
import { type Findings, writeReport } from "./run-report.ts";
import { type RunError, type Status, UNFINISHED } from "./status.ts";

const MANY_FILES = 8;

/** What a run's jobs have used. */
export type Usage = Pick<Row.Run, "gpuMs" | "cost">;

/** How a run ends. */
export interface Ending {
  status: Exclude<Status, "queued" | "running">;
  error?: RunError;
  outputs?: StoredOutput[];
  /** What its gates found. */
  findings?: Findings;
  /** The earlier result that answers it. Its files are the run's, unless a pipeline has made `outputs` of them. */
  source?: Result;
  /** The key under which its outputs may answer other requests. */
  environmentKey?: string | null;
  cachedNodes?: string[];
  usage?: Usage;
  /** The end of the backend's console. */
  log?: string;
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
  const { from = UNFINISHED, source, log } = ending;
  for (let record = ending.record ?? (await readRecord(deps.db, id)); ; record = await readRecord(deps.db, id)) {
    if (!from.some((status) => status === record.run.status)) return false;
    const { run, attempts } = record;
    const also = async (tx: Tx) => {
      if (source && !(await isStillKept(tx, source)))
        throw new Error(`The files of ${source.id} were freed meanwhile.`);
      await writeOutputs(tx, id, filesOf(record, ending));
      if (log) await tx.attempt.updateMany({ where: { runId: id, number: attempts.length }, data: { log } });
      await tx.runPreview.deleteMany({ where: { runId: id } });
    };
    if (await advanceRun(deps, id, { from, eventCount: run.eventCount, ...lastStep(record, ending), also }))
      return true;
  }
}

/** The columns and events with which a run ends. */
export function lastStep(record: RunRecord, ending: Ending): Required<Pick<Step, "set" | "events">> {
  const { status, error, source, log } = ending;
  const outputs = filesOf(record, ending);
  const endedAt = new Date();
  const events = [
    ...(ending.events ?? []),
    ...outputs
      .filter(({ role }) => role === "asset")
      .map(({ name, filename, sha256 }) => stamp({ type: "output", name, filename, sha256 })),
    stamp({ type: "status", status, ...(error && { error }) }),
  ];
  const texts = {
    ...record.texts,
    "events.jsonl": record.texts["events.jsonl"] + toLines(events),
    ...(source && { "prompt.json": source.attempt.prompt }),
    ...(log && { "backend.log": log }),
  };
  const settled = { endedAt, ...ending.usage, ...(source && takenFrom(source, record.run)) };
  const manifest = buildManifest(
    { ...record, run: { ...record.run, ...settled }, texts },
    { ...ending, outputs, endedAt },
  );
  return {
    events,
    set: {
      ...settled,
      status,
      endedOn: endedAt.toISOString().slice(0, 10),
      environmentKey: ending.environmentKey ?? null,
      error: error ? stringifyJson(error) : null,
      report: writeReport(record.plan, ending.findings),
      manifest: `${stringifyJson(manifest, { indent: 2 })}\n`,
    },
  };
}

/** Records a run's outputs, in the transaction that ends it. */
export async function writeOutputs(tx: Tx, runId: string, outputs: StoredOutput[]): Promise<void> {
  // Prisma caches the plan of a create, and compiles that of a createMany each time.
  const rows = outputs.map((output, position) => ({ ...output, runId, position }));
  if (rows.length > MANY_FILES) await tx.output.createMany({ data: rows });
  else for (const data of rows) await tx.output.create({ data, select: { position: true } });
}

function filesOf({ plan }: RunRecord, { outputs, source }: Ending): StoredOutput[] {
  return [...(outputs ?? source?.outputs ?? []), ...(plan.reseeding?.discarded ?? [])];
}

function takenFrom({ id, madeBy = id, backend, cost }: Result, run: RunRecord["run"]) {
  const usage = run.placeholder ? {} : { gpuMs: run.gpuMs ?? 0, cost: run.cost ?? (cost === null ? null : 0) };
  return { cachedFrom: madeBy, backend, ...usage };
}
