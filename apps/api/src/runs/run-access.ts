import { type Caller, hasRole } from "../access/caller.ts";
import { GessoError } from "../errors.ts";
import type { Db, Row } from "../storage/database.ts";

/** The runs that a caller may see. An app sees its own. A person sees all but those of others' editor drafts. */
export function visibleRuns(caller: Caller): Row.Prisma.RunWhereInput {
  const own = { callerId: caller.id };
  if (caller.role === "app") return own;
  // An admin must be able to find whatever is holding up a backend.
  return hasRole(caller, "admin") ? {} : { OR: [own, { snapshotId: null }, { sampleKey: { not: null } }] };
}

/** Whether a caller may stop a run: their own, or as a reviewer anyone's. */
export function mayCancel(caller: Caller, run: Pick<Row.Run, "callerId">): boolean {
  return hasRole(caller, "reviewer") || (run.callerId === caller.id && caller.role !== "viewer");
}

/** Where a run stands. One that the caller may not see is refused as if there were none. */
export async function requireRun(db: Db, caller: Caller, id: string) {
  const select = { status: true, eventCount: true, callerId: true, caller: true };
  const run = await db.run.findFirst({ where: { id, ...visibleRuns(caller) }, select });
  if (!run) throw noSuchRun(id);
  return run;
}

/** Refuses to go on with a run whose files retention has let go of. */
export function refuseFreed({ id, freedAt }: Pick<Row.Run, "id" | "freedAt">): void {
  if (!freedAt) return;
  const day = freedAt.toISOString().slice(0, 10);
  throw new GessoError(
    "freed",
    `The files of ${id} were freed on ${day}. Run it again, and pin runs that must be kept.`,
  );
}

/** The refusal of an unknown run id. */
export function noSuchRun(id: string): GessoError {
  const next = /\.\w+$/.test(id)
    ? "`gesso find` gives the run of a file."
    : "`gesso runs` and the Runs page list them.";
  return new GessoError("not_found", `There is no run "${id}". ${next}`);
}
