import { GessoError } from "../errors.ts";
import type { Db } from "../storage/database.ts";
import { splitParents } from "./ancestry.ts";

/** One revision in a history. */
export interface LogEntry {
  revision: string;
  parents: string[];
  author: string;
  time: string;
  message: string;
  branches: string[];
  labels: string[];
  versions: { version: string; approvedBy: string; importedBy: string | null; time: string }[];
  /** The name of the file that was imported. */
  sourceName: string | null;
  /** The commit that it was imported from, if it was made in Git. */
  gitCommit: string | null;
}

/** One revision, with the refs that point at it. */
export async function readLogEntry(db: Db, id: string): Promise<LogEntry> {
  return (await readLogEntries(db, [id]))(id);
}

/** Reads many at once, and gives the way to look each up. */
export async function readLogEntries(db: Db, ids: string[]): Promise<(id: string) => LogEntry> {
  const rows = await db.revision.findMany({
    where: { id: { in: ids } },
    omit: { document: true, findings: true },
    include: { refs: true, versions: true },
  });
  const byId = new Map(rows.map((row) => [row.id, row]));
  return (id) => {
    const row = byId.get(id);
    if (!row) throw new GessoError("not_found", `There is no revision ${id}.`);
    const named = (kind: string) => row.refs.flatMap((ref) => (ref.kind === kind ? ref.name : [])).sort();
    return {
      revision: id,
      parents: splitParents(row.parents),
      author: row.author,
      time: row.createdAt.toISOString(),
      message: row.message,
      branches: named("branch"),
      labels: named("label"),
      versions: row.versions
        .toSorted((a, b) => b.number - a.number)
        .map(({ number, approvedBy, importedBy, createdAt }) => ({
          version: `v${number}`,
          approvedBy,
          importedBy,
          time: createdAt.toISOString(),
        })),
      sourceName: row.sourceName,
      gitCommit: row.gitCommit,
    };
  };
}
