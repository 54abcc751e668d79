import { stringifyJson } from "@gesso/graph-core";
import { z } from "zod";
import { type Caller, requireRole } from "../../access/caller.ts";
import { recordAudit } from "../../audit/record-audit.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import { recordApproval } from "../../registry/record-approval.ts";
import { changeRefs, HASH_PATTERN, MAIN, moveRef } from "../../registry/refs.ts";
import { defaultBranch } from "../../registry/resolve.ts";
import { moveBranch } from "../../registry/write-revision.ts";
import { currentReview } from "../current-review.ts";
import { addEvent, requireSeen, reviewChanged, seenSchema } from "../review.ts";
import { readRules } from "../rules.ts";
import { isSameHeads, readHeads } from "../work-out-change.ts";
import { acknowledge, judge } from "./judge.ts";
import { findBlockers, gatherFacts, markRequired } from "./standing.ts";
import { readTally } from "./tally.ts";

/** A review to merge. `approve` and `acknowledge` are done first, and stand even if it then cannot be merged. */
export const mergeReviewSchema = seenSchema.extend({
  approve: z.boolean().optional(),
  acknowledge: z.boolean().optional(),
  deleteBranch: z.boolean().optional(),
});

/** Moves the target to exactly the revision that was reviewed and approves it, in one transaction or not at all. */
export async function mergeReview(
  deps: Deps,
  caller: Caller,
  input: z.infer<typeof mergeReviewSchema>,
): Promise<{ revision: string; version: string | null }> {
  const { number, seen } = input;
  requireRole(caller, "author");
  if (input.approve) await judge(deps, caller, { number, seen, verdict: "approve", body: "" });
  if (input.acknowledge) await acknowledge(deps, caller, { number, seen });
  const review = await currentReview(deps, number);
  requireSeen(review, seen);
  const { templateId: id, source, target, headId, targetId, approvedId, beforeId, afterId } = review;
  const facts = await gatherFacts(deps, review, (await readRules(deps.db, id)).checks.length > 0 ? 0 : undefined);
  const after = await deps.revisions.get(afterId);
  const isKept = HASH_PATTERN.test(source) || !target || [MAIN, await defaultBranch(deps.db, id)].includes(source);

  return changeRefs(deps, async (tx) => {
    const where = { number, state: "open", headId, targetId, approvedId, beforeId, afterId };
    const { count } = await tx.review.updateMany({ where, data: { state: "merged" } });
    if (count === 0 || !isSameHeads(review, await readHeads(tx, review))) throw reviewChanged(review);
    const tally = await readTally(tx, review);
    const blockers = findBlockers(review, caller, { tally, facts });
    const subject = input.approve ? "Your approval is recorded, but review" : "Review";
    if (blockers.length > 0)
      throw GessoError.listing("review_required", blockers, `${subject} #${number} cannot be merged yet:`);

    if (target && afterId !== targetId)
      await moveBranch(tx, { branch: target, head: targetId, to: after, actor: caller.name });
    if (input.deleteBranch && !isKept)
      await moveRef(tx, { templateId: id, name: source, kind: "branch", from: headId, to: null, actor: caller.name });
    const { breakage } = facts;
    const approvers = tally.approvers.map(({ name }) => name);
    const allowed = { id, revision: afterId, from: approvedId, review: { number, approvers } };
    const acknowledged = breakage?.changes.map(({ summary }) => summary);
    const version = review.approves ? (await recordApproval(tx, caller, { ...allowed, acknowledged })).version : null;

    const checks = stringifyJson({ checks: markRequired(facts.checks, review, tally), breakage });
    await tx.review.update({ where: { number }, data: { checks, version: version ? Number(version.slice(1)) : null } });
    await addEvent(tx, number, caller, { type: "merged", revision: afterId, version, elsewhere: false });
    if (target) {
      const summary = `merged review #${number} into ${id}@${target}`;
      await recordAudit(tx, caller, {
        action: "review.merge",
        template: id,
        summary,
        details: { review: number, ...seen },
      });
    }
    return { revision: afterId, version };
  });
}
