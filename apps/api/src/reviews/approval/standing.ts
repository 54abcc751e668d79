import { type Caller, hasRole } from "../../access/caller.ts";
import type { Deps } from "../../deps.ts";
import type { GessoError } from "../../errors.ts";
import { fromDocument } from "../../storage/document.ts";
import { currentReview } from "../current-review.ts";
import { type Review, seenOf } from "../review.ts";
import type { Blocker, Breakage, Check, Standing } from "../views.ts";
import { findBreakage } from "./find-breakage.ts";
import { OWN_CHANGE } from "./judge.ts";
import { refusalOf, requireApprovable } from "./require-approvable.ts";
import { type Finished, runChecks } from "./run-checks.ts";
import { countApprovals, isSoleAuthor, readTally, type Tally } from "./tally.ts";

/** What is known of a review's revision, whatever its verdicts. Finding it out asks the backends. */
export interface Facts {
  checks: Finished[];
  breakage: Breakage | null;
  unfit: GessoError | undefined;
}

// A page asks again at every change, and a catalog is megabytes.
const CATALOG_AGE_MS = 10_000;

/** Finds out the facts of an open review. */
export async function gatherFacts(deps: Deps, review: Review, catalogAgeMs = CATALOG_AGE_MS): Promise<Facts> {
  const after = await deps.revisions.get(review.afterId);
  return {
    checks: await runChecks(deps, review, catalogAgeMs),
    breakage: await findBreakage(deps, review),
    unfit: review.approves ? await refusalOf(requireApprovable(deps, after)) : undefined,
  };
}

/** The checks, each marked with whether the rules require it. */
export function markRequired(checks: Finished[], { approves }: Review, { rules }: Tally): Check[] {
  return checks.map((check) => ({ ...check, required: approves && rules.checks.includes(check.name) }));
}

/** Every reason why the caller cannot merge a review. This is the whole of the rule: the page and the merge both ask here. */
export function findBlockers(review: Review, caller: Caller, { tally, facts }: { tally: Tally; facts: Facts }) {
  const { conflicts, source, target, approves } = review;
  const { given, needed, approvers, objectors, stances } = tally;
  const { unfit, breakage } = facts;
  const blockers: Blocker[] = [];
  const block = (code: Blocker["code"], message: string) => blockers.push({ code, message });

  if (conflicts > 0)
    block("conflicts", `It conflicts with ${target}. Merge ${target} into ${source} and settle that first.`);
  if (unfit) block(unfit.code === "withdrawn" ? "withdrawn" : "unrunnable", unfit.message);
  for (const { name } of objectors) block("changes_requested", `${name} requested changes.`);
  if (given < needed) {
    const count = needed - given;
    const notes = [
      given < approvers.length && " An author's approval does not cover their own commits.",
      stances.some((it) => it.verdict === "approve" && it.discounted === "stale") &&
        " It has changed since it was approved.",
    ];
    const more = `${count}${given > 0 ? " more" : ""} ${count === 1 ? "approval" : "approvals"}`;
    block("approvals", `It needs ${more}.${notes.filter(Boolean).join("")}`);
  } else if (approves && approvers.length === 0 && !hasRole(caller, "reviewer")) {
    block("approvals", "It needs a reviewer to approve it.");
  }
  for (const { name, required, status, summary } of markRequired(facts.checks, review, tally))
    if (required && status !== "passed") block("check", `The ${name} check must pass. ${summary}`);
  if (breakage && !breakage.acknowledgedBy)
    block("breaking", "It is a breaking change, which someone must acknowledge.");
  return blockers;
}

/** What stands between a review and its merge. One that was merged shows its checks as they were then. */
export async function viewStanding(deps: Deps, caller: Caller, number: number): Promise<Standing> {
  const review = await currentReview(deps, number);
  const seen = seenOf(review);
  if (review.state !== "open") {
    const { rules } = await readTally(deps.db, review);
    const kept = review.checks
      ? fromDocument<Pick<Standing, "checks" | "breakage">>(review.checks)
      : { checks: [], breakage: null };
    return { seen, rules, ...kept, blockers: [], canJudge: false, cannotApprove: null, approvalCompletes: false };
  }

  const facts = await gatherFacts(deps, review);
  const tally = await readTally(deps.db, review);
  const canJudge = hasRole(caller, "reviewer");
  const cannotApprove = canJudge && isSoleAuthor(caller.id, tally.authorIds) ? OWN_CHANGE : null;
  const blockers = findBlockers(review, caller, { tally, facts });
  const isClear = (found: Blocker[]) => found.every(({ code }) => code === "breaking");
  const ifApproved = findBlockers(review, caller, { tally: withApproval(tally, caller), facts });
  return {
    seen,
    rules: tally.rules,
    checks: markRequired(facts.checks, review, tally),
    breakage: facts.breakage,
    blockers,
    canJudge,
    cannotApprove,
    approvalCompletes: canJudge && !cannotApprove && !isClear(blockers) && isClear(ifApproved),
  };
}

function withApproval(tally: Tally, caller: Caller): Tally {
  const isOther = ({ id }: { id: string }) => id !== caller.id;
  const approvers = [...tally.approvers.filter(isOther), caller];
  return {
    ...tally,
    approvers,
    objectors: tally.objectors.filter(isOther),
    given: countApprovals(approvers, tally.authorIds),
  };
}
