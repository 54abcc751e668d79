import { z } from "zod";
import { type Caller, requireRole } from "../../access/caller.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { MAIN, versionName } from "../../registry/refs.ts";
import { addressSchema } from "../../registry/resolve.ts";
import { readRules } from "../rules.ts";
import { checkReviewable, findProspect, type Prospect } from "./approve.ts";
import { refusalOf, requireApprovable } from "./require-approvable.ts";
import { findRollBack } from "./roll-back.ts";

/** A revision to approve, or with `rollBack`, to go back to. */
export const previewApprovalSchema = addressSchema.extend({ rollBack: z.boolean().optional() });

/** What approving a revision would do, or why the caller cannot do that in one step. */
export async function previewApproval(deps: Deps, caller: Caller, input: z.infer<typeof previewApprovalSchema>) {
  const { id, ref, rollBack } = input;
  const prospect = await findProspect(deps, id, rollBack ? await findRollBack(deps, id, ref) : (ref ?? MAIN));
  const { revision, version, breakage, needsAcknowledgement, review } = prospect;
  const refusal = await refusalOf(requireOneStep(deps, caller, prospect));
  return {
    revision: revision.id,
    version: versionName(version),
    breakage,
    needsAcknowledgement,
    refusal: refusal?.message ?? null,
    review: review?.number ?? null,
  };
}

async function requireOneStep(deps: Deps, caller: Caller, prospect: Prospect): Promise<void> {
  const { revision, takesReview } = prospect;
  requireRole(caller, "reviewer");
  await requireApprovable(deps, revision);
  if (!takesReview) return;
  await checkReviewable(deps, caller, prospect);
  const { id } = revision.template;
  const { approvals, checks } = await readRules(deps.db, id);
  if (approvals > 1 || checks.length > 0)
    throw new GessoError(
      "review_required",
      `The rules of ${id} ask for ${approvals > 1 ? `${approvals} approvals` : "checks"}, in a review.`,
    );
}
