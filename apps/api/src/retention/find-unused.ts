import { inChunks } from "../in-chunks.ts";
import type { Db } from "../storage/database.ts";

/** What a dry run takes as gone. */
export interface Going {
  runs: Set<string>;
  uploads: Set<string>;
}

/** Those of some blobs that are no upload, no imported file, no difference map, and no output of a run that has its files. */
export async function findUnused(db: Db, hashes: string[], going?: Going): Promise<string[]> {
  const used = new Set<string | null>();
  for (const chunk of inChunks(hashes)) {
    const among = { in: chunk };
    const outputs = await db.output.findMany({
      where: { sha256: among, run: { freedAt: null } },
      select: { sha256: true, runId: true },
    });
    const uploads = await db.file.findMany({ where: { sha256: among }, select: { sha256: true, id: true } });
    const sources = await db.revision.findMany({ where: { sourceSha256: among }, select: { sourceSha256: true } });
    const maps = await db.likeness.findMany({ where: { mapSha256: among }, select: { mapSha256: true } });
    for (const { sha256, runId } of outputs) if (!going?.runs.has(runId)) used.add(sha256);
    for (const { sha256, id } of uploads) if (!going?.uploads.has(id)) used.add(sha256);
    for (const { sourceSha256 } of sources) used.add(sourceSha256);
    for (const { mapSha256 } of maps) used.add(mapSha256);
  }
  return hashes.filter((sha256) => !used.has(sha256));
}
