import { z } from "zod";
import { type Caller, hasRole, requireRole } from "../access/caller.ts";
import { recordAudit } from "../audit/record-audit.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { readRules } from "../reviews/rules.ts";
import type { Tx } from "../storage/database.ts";
import { findWithdrawn } from "./record-approval.ts";
import { changeRefs, MAIN, moveRef, readRef, refNameSchema } from "./refs.ts";
import { addressSchema, resolve } from "./resolve.ts";

/** A label, and the revision to put it on. */
export const labelSchema = z.object({ ...addressSchema.shape, label: refNameSchema });

/** Points a label such as `staging` at a revision, by default the head of `main`. */
export async function setLabel(deps: Deps, caller: Caller, { id, ref = MAIN, label }: z.infer<typeof labelSchema>) {
  if (label === MAIN)
    throw new GessoError("conflict", `"${MAIN}" is a branch, so it cannot be a label. Choose another name.`);
  const moved = { id, label, revision: (await resolve(deps, { id, ref })).revision.id };
  await changeRefs(deps, (tx) => moveLabel(tx, caller, moved));
  return moved;
}

/** Moves a label if the rules allow, within the caller's transaction. Every label but `approved` is moved here. */
export async function moveLabel(
  tx: Tx,
  caller: Caller,
  { id, label, revision }: { id: string; label: string; revision: string },
): Promise<void> {
  requireRole(caller, "author");
  const short = revision.slice(0, 7);
  if ((await readRules(tx, id)).protectedLabels.includes(label)) {
    const refusal = `${id}@${label} is protected`;
    if (!hasRole(caller, "reviewer")) throw new GessoError("forbidden", `${refusal}, so only a reviewer can move it.`);
    if (!(await tx.version.findFirst({ where: { revisionId: revision } })))
      throw new GessoError("review_required", `${refusal}, and ${short} was never approved. Have it approved first.`);
    const withdrawn = await findWithdrawn(tx, id, revision);
    if (withdrawn) throw new GessoError("withdrawn", withdrawn);
  }
  const from = await readRef(tx, id, label);
  await moveRef(tx, { templateId: id, name: label, kind: "label", from, to: revision, actor: caller.name });
  await recordAudit(tx, caller, {
    action: "label.move",
    template: id,
    summary: `moved ${id}@${label} to ${short}`,
    details: { label, from, to: revision },
  });
}
