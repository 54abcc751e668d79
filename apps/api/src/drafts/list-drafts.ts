import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";

/** The caller's drafts, of one template or of all, the latest first. */
export async function listDrafts({ db }: Deps, caller: Caller, templateId?: string) {
  const rows = await db.draft.findMany({
    where: { userId: caller.id, templateId },
    omit: { document: true },
    orderBy: { updatedAt: "desc" },
  });
  return rows.map(({ templateId: id, branch, title, baseId, updatedAt }) => ({
    id,
    branch,
    title,
    isNew: baseId === null,
    updatedAt: updatedAt.toISOString(),
  }));
}
