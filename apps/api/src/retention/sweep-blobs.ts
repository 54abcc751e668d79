import type { Deps } from "../deps.ts";
import { inChunks } from "../in-chunks.ts";
import { UNFINISHED } from "../runs/status.ts";
import { findNeeded, findUploadsOfFreed } from "./find-spare.ts";
import { findUnused } from "./find-unused.ts";

// Long enough for whoever has put a blob, outside a run or the gate, to write the row that names it.
const SETTLE_MS = 60_000;

/**
 * Deletes the uploads from before a time that only freed runs need, and every blob that only those runs and uploads have.
 * It starts from what is in the store, so that what one sweep spares, or a crash cuts short, the next one finds.
 */
export async function sweepBlobs(deps: Deps, before: Date): Promise<{ files: number; bytes: number }> {
  const { db, blobs, uploads: gate } = deps;
  const putBefore = await findHorizon(deps);
  // An upload whose bytes must wait keeps its row, by which a later sweep finds them.
  const uploads = await findUploadsOfFreed(db, before < putBefore ? before : putBefore);
  const outputs = await findUnused(db, await findFreedOutputs(deps));
  if (outputs.length + uploads.length === 0) return { files: 0, bytes: 0 };
  // The long search holds nobody up. Once the gate has been empty, all that it can miss is made later.
  const since = await gate.alone(async () => new Date());
  const neededBefore = await findNeeded(db, {});

  const sizes = new Map<string, number>();
  const remove = async (hashes: string[]) => {
    for (const sha256 of await findUnused(db, hashes)) {
      const size = await blobs.remove(sha256, { putBefore });
      if (size > 0) sizes.set(sha256, size);
    }
  };
  const unneeded = uploads.filter(({ id }) => !neededBefore.has(id));
  const hashes = [...new Set([...outputs, ...unneeded.map(({ sha256 }) => sha256)])];
  for (const chunk of inChunks(hashes.filter((sha256) => !neededBefore.has(sha256)))) {
    if (deps.stopping.aborted) break;
    await gate.alone(async () => {
      const needed = await findNeeded(db, { since });
      const spare = new Set(chunk.filter((sha256) => !needed.has(sha256)));
      const going = unneeded.filter(({ id, sha256 }) => spare.has(sha256) && !needed.has(id));
      for (const ids of inChunks(going.map(({ id }) => id))) await db.file.deleteMany({ where: { id: { in: ids } } });
      await remove([...spare]);
    });
  }
  const maps = await forgetLikenesses(deps, new Set(sizes.keys()));
  await gate.alone(() => remove(maps.filter((sha256) => !neededBefore.has(sha256))));
  return { files: sizes.size, bytes: [...sizes.values()].reduce((sum, size) => sum + size, 0) };
}

/** A run in flight stores its outputs long before it writes their rows, and they may be the same bytes as an old run's. */
async function findHorizon({ db }: Deps): Promise<Date> {
  const now = Date.now();
  const { _min } = await db.run.aggregate({ where: { status: { in: UNFINISHED } }, _min: { createdAt: true } });
  return new Date(Math.min(now, _min.createdAt?.getTime() ?? now) - SETTLE_MS);
}

async function findFreedOutputs({ db, blobs }: Deps): Promise<string[]> {
  const found = new Set<string>();
  for await (const stored of blobs.list()) {
    for (const chunk of inChunks(stored)) {
      const where = { sha256: { in: chunk }, run: { freedAt: { not: null } } };
      for (const { sha256 } of await db.output.findMany({ where, select: { sha256: true } })) found.add(sha256);
    }
  }
  return [...found];
}

/** Drops the comparisons of pictures that are gone, and gives their difference maps. */
async function forgetLikenesses({ db }: Deps, gone: Set<string>): Promise<string[]> {
  const all = gone.size > 0 ? await db.likeness.findMany({ select: { pair: true, mapSha256: true } }) : [];
  const stale = all.filter(({ pair }) => pair.split("-").some((sha256) => gone.has(sha256)));
  for (const pairs of inChunks(stale.map(({ pair }) => pair)))
    await db.likeness.deleteMany({ where: { pair: { in: pairs } } });
  return [...new Set(stale.map(({ mapSha256 }) => mapSha256))];
}
