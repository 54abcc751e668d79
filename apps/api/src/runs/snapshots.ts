import type { Revision, TemplateState } from "@gesso/templates";
import { encodeRevision } from "@gesso/templates";
import type { Deps } from "../deps.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import type { Db, Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";

/** A draft in the form of a revision, with the text to store. */
export type Snapshot = StoredRevision & { document: string };

/** Names a draft by its content alone, so that running it again stores nothing more. */
export function takeSnapshot({ template, prompt, variables }: TemplateState, base: string | undefined): Snapshot {
  const revision = { parents: base ? [base] : [], template, prompt, variables, author: "", time: "", message: "" };
  const { id, text } = encodeRevision(revision);
  return { ...revision, id, document: text };
}

/** Whether what is to run is a draft. */
export function isSnapshot(revision: StoredRevision): revision is Snapshot {
  return "document" in revision;
}

/** Stores a snapshot, unless it is there. */
export async function storeSnapshot(db: Db, { id, document }: Snapshot): Promise<void> {
  await db.snapshot.upsert({ where: { id }, create: { id, document }, update: {}, select: { id: true } });
}

/** The hash of what a run ran: its revision, or its draft's snapshot. */
export function hashOf({ revisionId, snapshotId }: Pick<Row.Run, "revisionId" | "snapshotId">): string {
  return revisionId ?? snapshotId ?? "";
}

/** What a run ran. */
export async function readRevisionOf({ db, revisions }: Deps, run: Row.Run): Promise<StoredRevision> {
  const id = hashOf(run);
  if (run.revisionId) return revisions.get(id);
  return { ...fromDocument<Revision>((await db.snapshot.findUniqueOrThrow({ where: { id } })).document), id };
}
