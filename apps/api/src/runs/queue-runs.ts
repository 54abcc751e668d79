import { stringifyJson } from "@gesso/graph-core";
import { formatTemplate } from "@gesso/templates";
import { needsFinishing } from "../assets/plan-commissions.ts";
import type { Deps } from "../deps.ts";
import { type Terms, type Ticket, toTicket } from "../queue/ticket.ts";
import { requireUploads } from "../retention/require-uploads.ts";
import type { Tx } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { isStillKept } from "./cache/find-result.ts";
import type { PreparedRun } from "./prepare-run.ts";
import { stamp, toLines } from "./run-event.ts";
import { writeReport } from "./run-report.ts";
import { lastStep, writeOutputs } from "./seal-run.ts";
import { isSnapshot, storeSnapshot } from "./snapshots.ts";

const BATCH_TIMEOUT_MS = 120_000;

/** Writes prepared runs, all or none, and hands them to the queue. One whose result is stored, and needs no pipeline, has ended by then. */
export async function queueRuns(deps: Deps, runs: PreparedRun[], first?: (tx: Tx) => Promise<unknown>): Promise<void> {
  for (const { revision } of runs) if (isSnapshot(revision)) await storeSnapshot(deps.db, revision);
  const uploads = runs.flatMap(({ plan }) => [...plan.files, ...plan.sentFiles]).map(({ id }) => id);
  const write = async (tx: Tx) => {
    await first?.(tx);
    await requireUploads(tx, uploads);
    const tickets: Ticket[] = [];
    for (const run of runs) tickets.push(...(await writeRun(tx, run)));
    return tickets;
  };
  const commit = () => deps.db.$transaction(write, { timeout: BATCH_TIMEOUT_MS });
  const takesBlobs = uploads.length > 0 || runs.some(({ source }) => source);
  deps.jobs.enqueue(await (takesBlobs ? deps.uploads.during(commit) : commit()));
}

/** Gives the run's ticket, if it needs a backend or a pipeline. */
async function writeRun(tx: Tx, prepared: PreparedRun): Promise<Ticket[]> {
  const { id, inputs, plan, revision, source, place } = prepared;
  const isUnfinished = source && (prepared.needsSource || needsFinishing(revision.template, plan));
  const row = { ...prepared.row, report: writeReport(plan) };
  if (isUnfinished) row.ticket = stringifyJson({ ...fromDocument<Terms>(row.ticket), answer: source.id });
  const createdAt = new Date();
  const lines = toLines([stamp({ type: "status", status: "queued" }, createdAt.getTime())]);
  const run = {
    reproduces: null,

    batchId: null,
    ...row,
    ...place,
    id,
    createdAt,
    inputs: stringifyJson(inputs),
  };
  const data = { ...run, status: "queued", plan: stringifyJson(plan), eventCount: 1 };
  if (!source || isUnfinished || !(await isStillKept(tx, source))) {
    await tx.run.create({ data, select: { id: true } });
    await tx.eventBatch.create({ data: { runId: id, last: 1, lines }, select: { last: true } });
    return [toTicket({ ...run, retryAt: null })];
  }

  const draft = isSnapshot(revision) && { "template.gesso.json": formatTemplate(revision.template) };
  const record = {
    run: { ...data, startedAt: null, gpuMs: null, cost: null },
    plan,
    attempts: [],
    texts: { "prompt.json": source.attempt.prompt, "events.jsonl": lines, ...draft },
  };
  const { set, events } = lastStep(record, { status: "succeeded", source });
  const last = 1 + events.length;
  await tx.run.create({ data: { ...data, ...set, eventCount: last }, select: { id: true } });
  await tx.eventBatch.create({ data: { runId: id, last, lines: lines + toLines(events) }, select: { last: true } });
  await writeOutputs(tx, id, source.outputs);
  return [];
}
