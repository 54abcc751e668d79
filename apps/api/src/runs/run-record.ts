import { stringifyJson } from "@gesso/graph-core";
import { formatTemplate, type Revision } from "@gesso/templates";
import type { Db, Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { readLastAttempt } from "./cache/find-result.ts";
import type { RunPlan } from "./plan-run.ts";
import { noSuchRun } from "./run-access.ts";

/** What the database holds of a run's course. */
export interface RunRecord {
  run: Pick<Row.Run, Recorded> & Partial<Pick<Row.Run, "cachedFrom" | "batchRow">>;
  plan: RunPlan;
  attempts: Row.Attempt[];
  /** The artifact's files that are text, by path. They are made from the rows, the same bytes each time. */
  texts: Record<"prompt.json" | "events.jsonl", string> & { "template.gesso.json"?: string; "backend.log"?: string };
}

type Recorded =
  | "id"
  | "status"
  | "templateId"
  | "revisionId"
  | "snapshotId"
  | "version"
  | "caller"
  | "backend"
  | "placeholder"
  | "inputs"
  | "batchId"
  | "reproduces"
  | "gpuMs"
  | "cost"
  | "eventCount"
  | "createdAt"
  | "startedAt";

/** Reads a run with its attempts and events. It is current for as long as the run's `eventCount` stays the same. */
export async function readRecord(db: Db, id: string): Promise<RunRecord & { run: Row.Run }> {
  const found = await db.run.findUnique({
    where: { id },
    include: { attempts: { orderBy: { number: "asc" } }, events: { orderBy: { last: "asc" } } },
  });
  if (!found) throw noSuchRun(id);
  const { attempts, events, ...run } = found;
  const snapshot = run.snapshotId && (await db.snapshot.findUnique({ where: { id: run.snapshotId } }));
  const plan = fromDocument<RunPlan>(run.plan);
  const sent = run.cachedFrom ? await readLastAttempt(db, run.cachedFrom) : attempts.at(-1);
  const log = attempts.at(-1)?.log;
  return {
    run,
    plan,
    attempts,
    texts: {
      "prompt.json": sent?.prompt ?? stringifyJson(plan.prompt),
      "events.jsonl": events.map(({ lines }) => lines).join(""),
      ...(snapshot && { "template.gesso.json": formatTemplate(fromDocument<Revision>(snapshot.document).template) }),
      ...(log && { "backend.log": log }),
    },
  };
}
