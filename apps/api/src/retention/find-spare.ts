import { inChunks } from "../in-chunks.ts";
import type { Db, Row } from "../storage/database.ts";
import { namedByRuns, namedByTemplates } from "./find-named.ts";

/** An upload that may go. */
export type Upload = Pick<Row.File, "id" | "sha256" | "size">;

/** The uploads from before a time that were given to a freed run, in whichever pass, or to one that is taken as freed. */
export async function findUploadsOfFreed(db: Db, before: Date, also: string[] = []): Promise<Upload[]> {
  const names = new Set<string>();
  for (const where of [{ freedAt: { not: null } }, ...inChunks(also).map((ids) => ({ id: { in: ids } }))]) {
    for await (const { name } of namedByRuns(db, where)) names.add(name);
  }
  const uploads: Upload[] = [];
  for (const chunk of inChunks([...names].filter((name) => name.startsWith("file_")))) {
    const where = { id: { in: chunk }, createdAt: { lt: before } };
    uploads.push(...(await db.file.findMany({ where, select: { id: true, sha256: true, size: true } })));
  }
  return uploads;
}

/** The uploads and blobs that templates name, and runs that have their files: all, or those made since a time. */
export async function findNeeded(
  db: Db,
  { since, except }: { since?: Date; except?: Set<string> },
): Promise<Set<string>> {
  const needed = new Set(await namedByTemplates(db));
  for await (const { run, name } of namedByRuns(db, { freedAt: null, createdAt: { gte: since } })) {
    if (!except?.has(run)) needed.add(name);
  }
  return needed;
}
