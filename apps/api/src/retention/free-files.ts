import { z } from "zod";
import { type Actor, recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { inChunks } from "../in-chunks.ts";
import type { Db } from "../storage/database.ts";
import { expiredBy, findExpired } from "./find-expired.ts";
import { findNeeded, findUploadsOfFreed } from "./find-spare.ts";
import { findUnused } from "./find-unused.ts";
import { sweepBlobs } from "./sweep-blobs.ts";

/** A day, in milliseconds. */
export const DAY_MS = 86_400_000;

/** Which files to free. */
export const freeSchema = z.strictObject({
  olderThanDays: z.number().min(0).max(36_500).nullish().describe("By default, GESSO_KEEP_DAYS."),
  dryRun: z.boolean().default(false).describe("Only counts what would go."),
});

/** What was freed, or would be. */
export const freedSchema = z.object({
  dryRun: z.boolean(),
  before: z.string().describe("Runs that ended before this."),
  runs: z.number(),
  files: z.number().describe("A file that anything else uses stays, and is not counted."),
  bytes: z.number(),
});

/** Lets go of the outputs and inputs of old runs. Their records stay. */
export async function freeFiles(
  deps: Deps,
  actor: Actor,
  { olderThanDays, dryRun }: z.infer<typeof freeSchema>,
): Promise<z.infer<typeof freedSchema>> {
  const { db } = deps;
  const ageMs = typeof olderThanDays === "number" ? olderThanDays * DAY_MS : deps.settings.keepMs;
  if (ageMs === undefined)
    throw new GessoError(
      "invalid_request",
      "Files are kept for good, as GESSO_KEEP_DAYS is not set. Give an age in days.",
    );
  const before = new Date(Date.now() - ageMs);
  const answer = { dryRun, before: before.toISOString() };
  if (dryRun) return { ...answer, ...(await measure(db, before)) };
  const runs = await markFreed(db, actor, before);
  return { ...answer, runs, ...(await sweepBlobs(deps, before)) };
}

/** Runs are chosen in the transaction that marks them, so a pin or an approval that comes first wins. */
function markFreed(db: Db, actor: Actor, before: Date): Promise<number> {
  return db.$transaction(async (tx) => {
    let runs = 0;
    for (const ids of inChunks(await findExpired(tx, before))) {
      const where = { ...expiredBy(before), id: { in: ids } };
      runs += (await tx.run.updateMany({ where, data: { freedAt: new Date() } })).count;
    }
    const summary = `freed the files of ${runs} ${runs === 1 ? "run" : "runs"} that ended before ${before.toISOString().slice(0, 16).replace("T", " ")} UTC`;
    if (runs > 0)
      await recordAudit(tx, actor, {
        action: "retention.free",
        summary,
        details: { runs, before: before.toISOString() },
      });
    return runs;
  });
}

async function measure(db: Db, before: Date): Promise<{ runs: number; files: number; bytes: number }> {
  const expired = await findExpired(db, before);
  const uploads = await findUploadsOfFreed(db, before, expired);
  const runs = new Set(expired);
  const needed = await findNeeded(db, { except: runs });
  const spare = uploads.filter(({ id }) => !needed.has(id));
  const sizes = new Map(spare.map(({ sha256, size }) => [sha256, size]));
  for (const ids of inChunks(expired)) {
    const outputs = await db.output.findMany({ where: { runId: { in: ids } }, select: { sha256: true, size: true } });
    for (const { sha256, size } of outputs) sizes.set(sha256, size);
  }
  const hashes = [...sizes.keys()].filter((sha256) => !needed.has(sha256));
  const unused = await findUnused(db, hashes, { runs, uploads: new Set(spare.map(({ id }) => id)) });
  return {
    runs: runs.size,
    files: unused.length,
    bytes: unused.reduce((sum, sha256) => sum + Number(sizes.get(sha256)), 0),
  };
}
