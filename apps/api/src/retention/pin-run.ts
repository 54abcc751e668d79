import { type Caller, hasRole } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { requireRun } from "../runs/run-access.ts";

/** Keeps a run's files for good. A pin that is there already stays its maker's. */
export async function pinRun({ db }: Deps, caller: Caller, id: string): Promise<void> {
  await requireRun(db, caller, id);
  await db.run.updateMany({ where: { id, freedAt: null, pinnedBy: null }, data: { pinnedBy: caller.id } });
  if ((await db.run.count({ where: { id, freedAt: { not: null } } })) > 0)
    throw new GessoError("freed", `The files of ${id} have been freed already. Run it again, and pin the new run.`);
}

/** Takes away a pin of the caller's own. A reviewer may take away anyone's. */
export async function unpinRun({ db }: Deps, caller: Caller, id: string): Promise<void> {
  await requireRun(db, caller, id);
  const whose = hasRole(caller, "reviewer") ? {} : { pinnedBy: caller.id };
  const { count } = await db.run.updateMany({ where: { id, ...whose }, data: { pinnedBy: null } });
  if (count === 0 && (await db.run.count({ where: { id, pinnedBy: { not: null } } })) > 0)
    throw new GessoError("forbidden", "Someone else pinned that run. Ask them, or a reviewer, to unpin it.");
}
