import { hasRole } from "../../access/caller.ts";
import type { Row, Tx } from "../../storage/database.ts";
import type { Review } from "../review.ts";
import { type Rules, readRules } from "../rules.ts";
import type { Person, Stance } from "../views.ts";

/** What a review's verdicts add up to. */
export interface Tally {
  rules: Rules;
  stances: Stance[];
  /** Those whose approval stands, and those whose request for changes does. */
  approvers: Person[];
  objectors: Person[];
  /** Those who may not approve their own commits. */
  authorIds: string[];
  given: number;
  needed: number;
}

/** Counts a review's verdicts, by the rules and the roles as they are now. */
export async function readTally(tx: Tx, review: Review): Promise<Tally> {
  const { number: reviewNumber, approves } = review;
  const rules = await readRules(tx, review.templateId);
  const requested = (await tx.reviewer.findMany({ where: { reviewNumber } })).map(({ userId }) => userId);
  const latest = await readLatestVerdicts(tx, review);
  const people = await tx.user.findMany({
    where: { id: { in: [...requested, ...latest.keys()] } },
    orderBy: { name: "asc" },
  });

  const needed = approves ? rules.approvals : 0;
  const authorIds = needed > 0 && !rules.authorsCount ? review.authorIds.split(" ").filter(Boolean) : [];
  const stances = people.map((user): Stance => {
    const { id, name } = user;
    const verdict = latest.get(id);
    return {
      id,
      name,
      requested: requested.includes(id),
      verdict: verdict ? (verdict.verdict === "approve" ? "approve" : "request-changes") : null,
      revision: verdict?.afterId ?? null,
      discounted: verdict ? discount(verdict, { review, user, authorIds }) : null,
    };
  });
  const saying = (said: Stance["verdict"]) =>
    stances.filter(({ verdict, discounted }) => verdict === said && !discounted);
  const [approvers, objectors] = [saying("approve"), saying("request-changes")];
  return { rules, stances, approvers, objectors, authorIds, needed, given: countApprovals(approvers, authorIds) };
}

/** Every commit needs its approvals from people who did not write it, so two co-authors can vouch for each other. */
export function countApprovals(approvers: Pick<Person, "id">[], authorIds: string[]): number {
  return approvers.length - Number(approvers.some(({ id }) => authorIds.includes(id)));
}

/** Whether someone's approval would cover nothing, since they wrote all that is new. */
export function isSoleAuthor(id: string, authorIds: string[]): boolean {
  return authorIds.length === 1 && authorIds[0] === id;
}

/**
 * Each person's last word. A request for changes follows its revision into other reviews, so that opening another does
 * not shake it off. An approval counts only where it was given.
 */
async function readLatestVerdicts(tx: Tx, review: Review): Promise<Map<string, Row.Verdict>> {
  const { number: reviewNumber, headId, afterId } = review;
  const elsewhere = review.state === "open" ? [{ headId }, { afterId: { in: [headId, afterId] } }] : [];
  const verdicts = await tx.verdict.findMany({
    where: { OR: [{ reviewNumber }, ...elsewhere] },
    orderBy: { id: "asc" },
  });
  const latest = new Map<string, Row.Verdict>();
  for (const verdict of verdicts) {
    const { userId } = verdict;
    if (verdict.reviewNumber === reviewNumber || verdict.verdict !== "approve") latest.set(userId, verdict);
    else if (latest.get(userId)?.reviewNumber !== reviewNumber) latest.delete(userId);
  }
  return latest;
}

function discount(
  verdict: Row.Verdict,
  { review, user, authorIds }: { review: Review; user: Row.User; authorIds: string[] },
): Stance["discounted"] {
  const approves = verdict.verdict === "approve";
  // Another person's merge changes what would land, but answers no request for changes.
  const isCurrent = approves
    ? verdict.afterId === review.afterId && verdict.beforeId === review.beforeId
    : verdict.headId === review.headId || [review.headId, review.afterId].includes(verdict.afterId);
  if (!isCurrent) return "stale";
  if (review.state !== "open") return null;
  if (user.disabledAt || !hasRole(user, "reviewer")) return "role";
  return isSoleAuthor(user.id, authorIds) ? "author" : null;
}
