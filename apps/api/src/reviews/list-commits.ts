import { readAncestry } from "../history/ancestry.ts";
import { readLogEntries } from "../history/log-entry.ts";
import { HASH_PATTERN, versionName } from "../registry/refs.ts";
import type { Db, Row } from "../storage/database.ts";
import type { Review } from "./review.ts";
import type { Caution, ReviewView } from "./views.ts";

const MOST_COMMITS = 250;

/** The commits that a review would land, and what among them a reviewer would not expect. `versions` are newest first. */
export async function listCommits(
  db: Db,
  review: Review,
  versions: Row.Version[],
): Promise<Pick<ReviewView, "commits" | "ridingAlong" | "cautions">> {
  const { templateId, beforeId, afterId, targetId, approvedId, source, target } = review;
  const ancestry = await readAncestry(db, templateId);
  const had = ancestry.reach(beforeId ? [beforeId] : []);
  const ids = ancestry.newestFirst([...ancestry.reach([afterId])].filter((id) => !had.has(id)));
  // A revision that is older than the approved one has no commit to add, and is shown itself.
  const shown = ids.length > 0 || versions.length === 0 ? ids.slice(0, MOST_COMMITS) : [afterId];
  const onTarget = ancestry.reach(targetId ? [targetId] : []);
  const own = targetId && ancestry.contains(targetId, review.headId) ? ancestry.reach([review.headId]) : new Set();
  const ridingAlong = ids.filter((id) => onTarget.has(id) && !own.has(id));
  const listed = { commits: shown.map(await readLogEntries(db, shown)), ridingAlong };
  if (review.state !== "open" || !review.approves) return { ...listed, cautions: [] };

  const nameOf = (id: string) => versionName(versions.find((it) => it.revisionId === id)?.number) ?? id.slice(0, 7);
  const withdrawals = await db.withdrawal.findMany({ where: { templateId }, orderBy: { createdAt: "asc" } });
  const cautions: Caution[] = withdrawals
    .filter(({ revisionId }) => ids.includes(revisionId))
    .map(({ revisionId, actor, reason }) => ({
      title: `It builds on ${nameOf(revisionId)}, which was withdrawn`,
      message: `Apps would get that work again, unless a later commit undid it. ${actor} said: ${reason}`,
    }));
  if (approvedId && !ancestry.contains(afterId, approvedId) && !onTarget.has(approvedId)) {
    const name = nameOf(approvedId);
    const advice = HASH_PATTERN.test(source) ? "" : ` To keep that, merge ${name} into ${source} first.`;
    cautions.push({ title: `It does not build on ${name}`, message: `It would undo what ${name} changed.${advice}` });
  }
  if (ridingAlong.length > 0) {
    cautions.push({
      title: `It includes ${ridingAlong.length === 1 ? "1 commit" : `${ridingAlong.length} commits`} from ${target}`,
      message: "Apps do not get that work now, so it is shown here and would be approved too.",
    });
  }
  return { ...listed, cautions };
}
