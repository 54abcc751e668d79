import type { Row, Tx } from "../storage/database.ts";

/** The runs that ended before a time, still have their files, and are not pinned, starred or a review's sample. */
export function expiredBy(before: Date): Row.Prisma.RunWhereInput {
  const outputs = { none: { starredBy: { not: null } } };
  return { endedAt: { lt: before }, freedAt: null, pinnedBy: null, sampleKey: null, outputs };
}

/** The ids of the runs whose files may go. The run that an approval was tried on is evidence too. */
export async function findExpired(db: Tx, before: Date): Promise<string[]> {
  const approvals = await db.version.findMany({ where: { triedOn: { not: null } }, select: { triedOn: true } });
  const evidence = new Set(approvals.flatMap(({ triedOn }) => triedOn?.match(/run_[0-9a-z]{25}/g) ?? []));
  const runs = await db.run.findMany({ where: expiredBy(before), select: { id: true }, orderBy: { id: "asc" } });
  return runs.map(({ id }) => id).filter((id) => !evidence.has(id));
}
