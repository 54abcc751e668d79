import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { findObstacles } from "../../registry/find-obstacles.ts";
import { findWithdrawn } from "../../registry/record-approval.ts";
import { requireRunnable } from "../../registry/require-runnable.ts";
import type { StoredRevision } from "../../registry/revision-store.ts";

/** Refuses a revision that no rules would let be approved: one that was withdrawn, or that cannot run anywhere. */
export async function requireApprovable(deps: Deps, revision: StoredRevision): Promise<void> {
  const { id } = revision.template;
  const withdrawn = await findWithdrawn(deps.db, id, revision.id);
  if (withdrawn) throw new GessoError("withdrawn", withdrawn);
  requireRunnable(revision, "approved");
  const obstacles = await findObstacles(deps, revision);
  if (obstacles.length === 0) return;
  const heading = `${id}@${revision.id.slice(0, 7)} cannot be approved, since no backend would run it. Push it again, mended in ComfyUI or, where a fix is offered, with --fix.`;
  throw GessoError.listing("invalid_template", obstacles, heading);
}

/** The refusal that a step ends in, if it does. */
export function refusalOf(step: Promise<unknown>): Promise<GessoError | undefined> {
  return step.then(
    () => undefined,
    (error) => {
      if (error instanceof GessoError) return error;
      throw error;
    },
  );
}
