import { setImmediate as letOthersIn } from "node:timers/promises";
import type { Db, Row } from "../storage/database.ts";

// An upload's id, a blob's hash in a run's plan, and the name under which a file is sent to a backend.
const NAME = /file_[0-9a-z]{25}|(?<="sha256":"|gesso-)[0-9a-f]{64}/g;
const AT_ONCE = 100;

/** The ids of uploads and the hashes of blobs that a text names. */
export function namesIn(text: string): string[] {
  return text.match(NAME) ?? [];
}

/** What revisions and drafts name, in presets, samples and loaders. */
export async function namedByTemplates(db: Db): Promise<string[]> {
  const where = { OR: ["file_", "gesso-"].map((contains) => ({ document: { contains } })) };
  const query = { where, select: { document: true } } as const;
  const names = [...(await db.draft.findMany(query)), ...(await db.loan.findMany(query))].flatMap(({ document }) =>
    namesIn(document),
  );
  for (let gt: string | undefined = ""; gt !== undefined; ) {
    const rows: Pick<Row.Revision, "id" | "document">[] = await db.revision.findMany({
      where: { ...where, id: { gt } },
      select: { id: true, document: true },
      orderBy: { id: "asc" },
      take: AT_ONCE,
    });
    for (const { document } of rows) names.push(...new Set(namesIn(document)));
    gt = rows[AT_ONCE - 1]?.id;
  }
  return names;
}

/** The input files of some runs, each with a run that has it. */
export async function* namedByRuns(
  db: Db,
  where: Row.Prisma.RunWhereInput,
): AsyncGenerator<{ run: string; name: string }> {
  for (let gt: string | undefined = ""; gt !== undefined; await letOthersIn()) {
    const rows: Pick<Row.Run, "id" | "plan">[] = await db.run.findMany({
      where: { AND: where, id: { gt }, plan: { contains: "sha256" } },
      select: { id: true, plan: true },
      orderBy: { id: "asc" },
      take: AT_ONCE,
    });
    for (const { id, plan } of rows) for (const name of namesIn(plan)) yield { run: id, name };
    gt = rows[AT_ONCE - 1]?.id;
  }
}
