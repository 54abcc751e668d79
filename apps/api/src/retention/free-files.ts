import { z } from "zod";
import { type Actor, recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { inChunks } from "../in-chunks.ts";
import type { Db } from "../storage/database.ts";
import { expiredBy, findExpired } from "./find-expired.ts";
import { findNeeded, findUploadsOf, type Upload } from "./find-spare.ts";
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
  const expired = await findExpired(db, before);
  const uploads = await findUploadsOf(db, expired, before);
  const answer = { dryRun, before: before.toISOString() };
  if (dryRun) return { ...answer, runs: expired.length, ...(await measure(db, expired, uploads)) };
  const runs = expired.length > 0 ? await markFreed(db, actor, { expired, before }) : 0;
  return { ...answer, runs, ...(await sweepBlobs(deps, uploads)) };
}

/** The condition is asked again as each run is marked, so a pin that comes first wins. */
function markFreed(db: Db, actor: Actor, { expired, before }: { expired: string[]; before: Date }): Promise<number> {
  return db.$transaction(async (tx) => {
    let runs = 0;
    for (const ids of inChunks(expired)) {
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

async function measure(db: Db, expired: string[], uploads: Upload[]): Promise<{ files: number; bytes: number }> {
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
  return { files: unused.length, bytes: unused.reduce((sum, sha256) => sum + Number(sizes.get(sha256)), 0) };
}
