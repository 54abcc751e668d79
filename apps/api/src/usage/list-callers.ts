import type { Db } from "../storage/database.ts";

/** The people and tokens that have started a run, by the name that they have now. */
export async function listCallers(db: Db): Promise<{ id: string; name: string; isApp: boolean }[]> {
  const ran = new Set((await db.run.groupBy({ by: ["callerId"] })).map(({ callerId }) => callerId));
  const query = { select: { id: true, name: true }, orderBy: { name: "asc" } } as const;
  return [
    ...(await db.user.findMany(query)).map((person) => ({ ...person, isApp: false })),
    ...(await db.appToken.findMany(query)).map((token) => ({ ...token, isApp: true })),
  ].filter(({ id }) => ran.has(id));
}
