import { z } from "zod";
import type { Deps } from "../deps.ts";
import type { Page } from "../page.ts";
import { pageSchema, toPage } from "../page.ts";
import type { Db } from "../storage/database.ts";
import { addressSchema, defaultBranch, resolve } from "./resolve.ts";

/** Which history to read. */
export const logSchema = z.object({ ...addressSchema.shape, ...pageSchema.shape });

/** One revision in a history. */
export interface LogEntry {
  revision: string;
  parents: string[];
  author: string;
  time: string;
  message: string;
  branches: string[];
  labels: string[];
  versions: { version: string; approvedBy: string; time: string }[];
  /** The name of the file that was imported. */
  sourceName: string | null;
}

/** A ref's revision and its ancestors, newest first. */
export async function readLog(
  deps: Deps,
  { id, ref, cursor, limit }: z.infer<typeof logSchema>,
): Promise<Page<LogEntry>> {
  const { revision } = await resolve(deps, { id, ref: cursor ?? ref ?? (await defaultBranch(deps.db, id)) });
  const entries: LogEntry[] = [];
  let next = cursor ? revision.parents[0] : revision.id;
  while (next && entries.length <= limit) {
    const entry = await readLogEntry(deps.db, next);
    entries.push(entry);
    next = entry.parents[0];
  }
  return toPage(entries, limit, (entry) => entry.revision);
}

/** One revision, with the refs that point at it. */
export async function readLogEntry(db: Db, id: string): Promise<LogEntry> {
  const row = await db.revision.findUniqueOrThrow({
    where: { id },
    omit: { document: true, findings: true },
    include: { refs: { orderBy: { name: "asc" } }, versions: { orderBy: { number: "desc" } } },
  });
  const named = (kind: string) => row.refs.filter((ref) => ref.kind === kind).map((ref) => ref.name);
  return {
    revision: id,
    parents: row.parents.split(" ").filter(Boolean),
    author: row.author,
    time: row.createdAt.toISOString(),
    message: row.message,
    branches: named("branch"),
    labels: named("label"),
    versions: row.versions.map(({ number, approvedBy, createdAt }) => ({
      version: `v${number}`,
      approvedBy,
      time: createdAt.toISOString(),
    })),
    sourceName: row.sourceName,
  };
}

/** Which moves to read. */
export const movesSchema = z.object({ id: addressSchema.shape.id, ...pageSchema.shape });

/** Every move of a template's branches and labels, newest first. */
export async function readMoves({ db }: Deps, { id, cursor, limit }: z.infer<typeof movesSchema>) {
  const before = cursor ? { id: { lt: Number.parseInt(cursor, 10) || 0 } } : {};
  const rows = await db.refMove.findMany({
    where: { templateId: id, ...before },
    orderBy: { id: "desc" },
    take: limit + 1,
  });
  const { items, nextCursor } = toPage(rows, limit, (row) => String(row.id));
  return {
    items: items.map((row) => ({
      ref: row.name,
      from: row.fromId,
      to: row.toId,
      actor: row.actor,
      time: row.createdAt.toISOString(),
    })),
    nextCursor,
  };
}
