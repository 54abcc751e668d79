import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { addressSchema, refSchema, resolve } from "../registry/resolve.ts";
import type { Tx } from "../storage/database.ts";

/** Any text that is the same whenever it is the same working file. What precedes a space names its machine or browser. */
export const placeSchema = z.string().min(1).max(300);

/** The machine or browser of a place, or nothing if it names none. */
export function machineOf(place: string | null | undefined): string {
  return /^(\S+) /.exec(place ?? "")?.[1] ?? "";
}

/** A revision that the caller has written into a file. */
export const pullSchema = z.object({ id: addressSchema.shape.id, revision: refSchema, place: placeSchema });

/** Notes that a file now holds a revision, whatever was pushed from it before. */
export async function recordPull(deps: Deps, caller: Caller, { id, revision: ref, place }: z.infer<typeof pullSchema>) {
  const { revision } = await resolve(deps, { id, ref });
  const file = { templateId: id, userId: caller.id, kind: "pull", place };
  await deps.db.$transaction(async (tx) => {
    await tx.transfer.deleteMany({ where: file });
    await tx.transfer.create({ data: { ...file, revisionId: revision.id } });
  });
  return { revision: revision.id };
}

/** Whose working file a push came from, and how it can be known again. */
export interface WorkingFile {
  templateId: string;
  userId: string;
  place: string | undefined;
  stamp: string | undefined;
}

/** Notes the revision that a pushed file holds, which after a merge is not the head of the branch. */
export async function recordPush(tx: Tx, file: WorkingFile, revisionId: string): Promise<void> {
  if (file.place || file.stamp) await tx.transfer.create({ data: { ...file, kind: "push", revisionId } });
}
