import { basename } from "node:path/posix";
import type { Terms } from "../../queue/ticket.ts";
import type { Db, Row, Tx } from "../../storage/database.ts";
import { fromDocument } from "../../storage/document.ts";
import type { StoredOutput } from "../attempts/store-outputs.ts";

/** A run whose job ended well, with all that another run takes from it. */
export interface Result extends Pick<Row.Run, "id" | "backend" | "environmentKey" | "cost"> {
  /** As the backend gave them. */
  outputs: StoredOutput[];
  /** The run whose job that was, if this one was itself answered with it. */
  madeBy?: string;
  /** The attempt that made the outputs. */
  attempt: Pick<Row.Attempt, "prompt" | "environment">;
}

/** Which runs' results will do. */
export type Lookup = Partial<Pick<Row.Run, "id" | "cacheKey" | "environmentKey">> & {
  revisionId?: string | null | { in: string[] };
};

/** What could answer a run. Nothing if it must have a job of its own. */
export function lookupOf({
  cacheKey,
  revisionId,
  ticket,
}: Pick<Row.Run, "cacheKey" | "revisionId" | "ticket">): Lookup | undefined {
  const { usesCache } = fromDocument<Terms>(ticket);
  if (!cacheKey || !usesCache) return undefined;
  return usesCache === "revision" ? { cacheKey, revisionId } : { cacheKey };
}

/** The newest stored result from each environment, of the last few that match. */
export async function findResults(db: Db, lookup: Lookup): Promise<Result[]> {
  const runs = await db.run.findMany({
    where: { environmentKey: { not: null }, ...lookup, freedAt: null },
    orderBy: { id: "desc" },
    select: { id: true, backend: true, environmentKey: true, cost: true },
    take: 8,
  });
  const newest = runs.filter((run) => run === runs.find(({ environmentKey }) => environmentKey === run.environmentKey));
  return Promise.all(newest.map(async (run) => ({ ...run, ...(await readParts(db, run.id)) })));
}

/** Whether a result's files are still there. Ask in the transaction that takes them over. */
export async function isStillKept(tx: Tx, { id }: Result): Promise<boolean> {
  return (await tx.run.findFirst({ where: { id, freedAt: null }, select: { id: true } })) !== null;
}

/** The attempt that made a run's outputs. */
export function readLastAttempt(db: Db, runId: string): Promise<Result["attempt"]> {
  const select = { prompt: true, environment: true };
  return db.attempt.findFirstOrThrow({ where: { runId }, orderBy: { number: "desc" }, select });
}

/** One run's result, whatever it ran on and however it ended. Nothing if it has no files from a backend. */
export async function readResult(db: Db, id: string): Promise<Result | undefined> {
  const select = { id: true, backend: true, environmentKey: true, cost: true, cachedFrom: true };
  const found = await db.run.findFirst({ where: { id, freedAt: null }, select });
  const outputs = found ? await readGiven(db, id) : [];
  if (!found || outputs.length === 0) return undefined;
  const { cachedFrom, ...run } = found;
  return { ...run, outputs, madeBy: cachedFrom ?? id, attempt: await readLastAttempt(db, cachedFrom ?? id) };
}

/** A run's files as its backend gave them, before any pipeline. */
export async function readGiven(db: Db, runId: string): Promise<StoredOutput[]> {
  const files = await db.output.findMany({
    where: { runId, role: { in: ["asset", "source"] } },
    orderBy: { position: "asc" },
    omit: { runId: true, position: true, starredBy: true },
  });
  const finished = new Set(files.filter(({ role }) => role === "source").map(({ name }) => name));
  return files
    .filter(({ role, name }) => role === "source" || !finished.has(name))
    .map((file) => ({ ...file, role: "asset", filename: basename(file.filename), size: Number(file.size) }));
}

async function readParts(db: Db, runId: string): Promise<Pick<Result, "outputs" | "attempt">> {
  return { outputs: await readGiven(db, runId), attempt: await readLastAttempt(db, runId) };
}
