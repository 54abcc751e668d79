import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { type Page, pageSchema, toPage } from "../page.ts";
import { ASSETS, outputSchema, viewOutput } from "../runs/view-output.ts";
import { requireTemplate } from "../tokens/admit.ts";
import { visibleBatches } from "./batch-access.ts";
import { viewBatch } from "./view-batch.ts";
import { batchSchema } from "./views.ts";

/** Which batches to list. */
export const listBatchesSchema = z.object({ template: z.string().optional(), ...pageSchema.shape });

/** A batch in a list. */
export const listedBatchSchema = batchSchema.extend({ covers: z.array(outputSchema).describe("Its first results.") });

const COVERS = 4;

/** The batches that the caller may see, newest first. */
export async function listBatches(
  deps: Deps,
  caller: Caller,
  { template: templateId, cursor, limit, origin = "" }: z.infer<typeof listBatchesSchema> & { origin?: string },
): Promise<Page<z.infer<typeof listedBatchSchema>>> {
  const { db, jobs } = deps;
  if (templateId !== undefined) requireTemplate(caller, templateId);
  const where = { ...visibleBatches(caller), templateId, ...(cursor && { id: { lt: cursor } }) };
  const rows = await db.batch.findMany({ where, orderBy: { id: "desc" }, take: limit + 1, omit: { document: true } });
  const { items, nextCursor } = toPage(rows, limit, ({ id }) => id);
  let forecast: ReturnType<typeof jobs.forecast> | undefined;
  const views = items.map(async (batch) => {
    const firsts = await db.run.findMany({
      where: { batchId: batch.id, status: "succeeded", freedAt: null },
      orderBy: { batchRow: "asc" },
      take: COVERS,
      select: { outputs: ASSETS },
    });
    const covers = firsts.flatMap(({ outputs }) => outputs.find(({ width }) => width !== null) ?? outputs[0] ?? []);
    const view = await viewBatch(deps, caller, batch, () => (forecast ??= jobs.forecast()));
    return { ...view, covers: covers.map((output) => viewOutput(output, origin)) };
  });
  return { items: await Promise.all(views), nextCursor };
}
