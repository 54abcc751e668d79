import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { type Page, pageSchema, toPage } from "../page.ts";
import { requireTemplate } from "../tokens/admit.ts";
import { visibleRuns } from "./run-access.ts";
import { statusSchema } from "./status.ts";
import { type RunView, SHOWN, shownTo, viewRun } from "./view-run.ts";

/** Which runs to list. */
export const listRunsSchema = z.object({
  template: z.string().optional(),
  status: statusSchema.optional(),
  ...pageSchema.shape,
});

/** The runs that the caller may see, newest first. */
export async function listRuns(
  { db }: Deps,
  caller: Caller,
  { origin = "", ...input }: z.infer<typeof listRunsSchema> & { origin?: string },
): Promise<Page<RunView>> {
  const { template: templateId, status, cursor, limit } = input;
  if (templateId !== undefined) requireTemplate(caller, templateId);
  const where = { ...visibleRuns(caller), templateId, status, ...(cursor && { id: { lt: cursor } }) };
  const rows = await db.run.findMany({ where, orderBy: { id: "desc" }, take: limit + 1, ...SHOWN });
  return toPage(
    rows.map((row) => shownTo(caller, viewRun(row, origin))),
    limit,
    (run) => run.id,
  );
}
