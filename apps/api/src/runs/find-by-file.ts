import { createHash } from "node:crypto";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import type { Row } from "../storage/database.ts";
import { visibleRuns } from "./run-access.ts";
import { markedPieces, readRunMarks } from "./run-mark.ts";
import { getRunFor, runSchema } from "./view-run.ts";

const MOST_MARKS = 8;

/** The run that made a file. */
export const makerSchema = z.object({
  run: runSchema.nullable(),
  exact: z.boolean().describe("The file is that run's output, byte for byte. If not, it only bears the run's mark."),
});

/** Finds the run that made a file: by its hash, or else by the mark in its metadata or name. Nothing is stored. */
export async function findByFile(
  deps: Deps,
  caller: Caller,
  { name, body, origin }: { name: string; body: AsyncIterable<Uint8Array>; origin: string },
): Promise<z.infer<typeof makerSchema>> {
  const hash = createHash("sha256");
  const marks = new Set(readRunMarks(name));
  for await (const piece of markedPieces(body)) {
    hash.update(piece, "latin1");
    for (const mark of readRunMarks(piece)) if (marks.size < MOST_MARKS) marks.add(mark);
  }
  // Cached runs have the same files, and the oldest is the one that made them.
  const find = (where: Row.Prisma.RunWhereInput) =>
    deps.db.run.findFirst({
      where: { AND: [where, visibleRuns(caller)] },
      orderBy: { id: "asc" },
      select: { id: true },
    });
  const outputs = await deps.db.output.findMany({
    where: { sha256: hash.digest("hex"), run: visibleRuns(caller) },
    orderBy: { runId: "asc" },
    select: { runId: true },
    take: 1,
  });
  const isMarked = { OR: [...marks].map((mark) => ({ id: { endsWith: mark } })) };
  const id = outputs[0]?.runId ?? (marks.size > 0 ? (await find(isMarked))?.id : undefined);
  return { run: id ? await getRunFor(deps, caller, { id, origin }) : null, exact: outputs.length > 0 };
}
