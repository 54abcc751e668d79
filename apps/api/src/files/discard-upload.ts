import type { Deps } from "../deps.ts";
import type { Row } from "../storage/database.ts";
import { storeMedia } from "./store-media.ts";

/** Deletes an upload, and its bytes unless something else has the same ones. */
export async function discardUpload(deps: Deps, file: Row.File): Promise<void> {
  await deps.db.file.deleteMany({ where: { id: file.id } });
  await removeIfUnused(deps, file.sha256);
}

/** Gives an upload other content under the same id, and deletes the old bytes unless something else has the same ones. */
export async function replaceUpload(
  deps: Deps,
  file: Row.File,
  fresh: { name: string; bytes: Uint8Array },
): Promise<Row.File> {
  const media = await storeMedia(deps.blobs, [fresh.bytes], fresh.name);
  const replaced = await deps.db.file.update({ where: { id: file.id }, data: { ...media, name: fresh.name } });
  await removeIfUnused(deps, file.sha256);
  return replaced;
}

async function removeIfUnused({ db, blobs }: Deps, sha256: string): Promise<void> {
  const user =
    (await db.file.findFirst({ where: { sha256 }, select: { id: true } })) ??
    (await db.revision.findFirst({ where: { sourceSha256: sha256 }, select: { id: true } })) ??
    (await db.output.findFirst({ where: { sha256 }, select: { runId: true } })) ??
    (await db.run.findFirst({ where: { plan: { contains: sha256 } }, select: { id: true } }));
  if (!user) await blobs.remove(sha256);
}
