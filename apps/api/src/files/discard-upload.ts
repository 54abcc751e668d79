import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { findUnused } from "../retention/find-unused.ts";

/**
 * Deletes an upload of the caller's own, and its bytes unless something else has the same ones. One that a revision or a
 * run names is kept, or an approved preset could be broken outside review.
 */
export async function discardUpload({ db, blobs, uploads }: Deps, caller: Caller, id: string): Promise<void> {
  const file = await db.file.findFirst({ where: { id, uploadedBy: caller.id } });
  if (!file) return;
  const { sha256 } = file;
  await uploads.alone(async () => {
    const naming = [id, `gesso-${sha256}`].map((contains) => ({ document: { contains } }));
    const namedBy =
      (await db.revision.findFirst({ where: { OR: naming }, select: { id: true } })) ??
      (await db.run.findFirst({ where: { plan: { contains: id } }, select: { id: true } }));
    if (namedBy) return;
    await db.file.deleteMany({ where: { id } });
    if ((await findUnused(db, [sha256])).length === 0) return;
    const sender = await db.run.findFirst({ where: { plan: { contains: sha256 } }, select: { id: true } });
    if (!sender) await blobs.remove(sha256);
  });
}
