import type { Finding } from "@gesso/graph-core";
import type { Revision } from "@gesso/templates";
import { checkTemplate, diffTemplates, encodeRevision } from "@gesso/templates";
import { authoringCatalog } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { type Ancestry, readAncestry } from "../history/ancestry.ts";
import { planMerge } from "../history/plan-merge.ts";
import { APPROVED, HASH_PATTERN, readRef } from "../registry/refs.ts";
import { storeRevision } from "../registry/write-revision.ts";
import type { Row, Tx } from "../storage/database.ts";
import type { Review } from "./review.ts";

/** What a review is of. */
export type Subject = Pick<Review, "templateId" | "source" | "target" | "approves" | "author">;

/** Where a review's refs are. */
export type Heads = Pick<Review, "headId" | "targetId" | "approvedId">;

/** What a review shows, and the merge to store if `afterId` is one that nobody has made yet. */
export interface Change {
  columns: Heads & Pick<Review, "beforeId" | "afterId" | "conflicts" | "impact" | "authorIds">;
  merge?: { revision: Revision; findings: Finding[] };
  ancestry: Ancestry;
}

/** Where the source, the target and `approved` are now, or the name of a branch that is gone. */
export async function readHeads(tx: Tx, subject: Subject): Promise<Heads | { gone: string }> {
  return findHeads(await readRefsOf(tx, [subject]), subject);
}

/** The refs that some reviews depend on, in one query. */
export function readRefsOf(tx: Tx, subjects: Subject[]): Promise<Row.Ref[]> {
  return tx.ref.findMany({ where: { templateId: { in: [...new Set(subjects.map(({ templateId }) => templateId))] } } });
}

/** The same as `readHeads`, from refs that are at hand. */
export function findHeads(refs: Row.Ref[], { templateId, source, target }: Subject): Heads | { gone: string } {
  const at = (name: string | null, kind: string) =>
    refs.find((ref) => ref.templateId === templateId && ref.name === name && ref.kind === kind)?.revisionId ?? null;
  const [headId, targetId] = [HASH_PATTERN.test(source) ? source : at(source, "branch"), at(target, "branch")];
  if (!headId) return { gone: source };
  return target && !targetId ? { gone: target } : { headId, targetId, approvedId: at(APPROVED, "label") };
}

/** Whether no ref has moved. */
export function isSameHeads(a: Heads, b: Heads | { gone: string }): boolean {
  return "headId" in b && a.headId === b.headId && a.targetId === b.targetId && a.approvedId === b.approvedId;
}

/**
 * Works out exactly what would land, and what that would replace. A review that approves is shown against the approved
 * revision and not its target, or whatever was pushed straight to the target would be approved unseen.
 */
export async function workOutChange(deps: Deps, subject: Subject, heads: Heads): Promise<Change> {
  const { db, revisions } = deps;
  const { targetId, afterId, base, conflicts, merge } = await planLanding(deps, subject, heads);
  const beforeId = base ?? (subject.approves ? heads.approvedId : targetId);
  const after = merge?.revision ?? (await revisions.get(afterId));
  const { impact } = beforeId
    ? diffTemplates(await revisions.get(beforeId), after, await authoringCatalog(deps), deps.settings.limits)
    : { impact: null };
  const known = await readAncestry(db, subject.templateId);
  const ancestry = known.with([{ id: afterId, parents: after.parents, time: Date.parse(after.time) }]);
  const authorIds = (await findAuthors(db, subject.templateId, { ancestry, revision: afterId })).join(" ");
  return { columns: { ...heads, targetId, beforeId, afterId, conflicts, impact, authorIds }, merge, ancestry };
}

/** Stores a change's merge, if it has one. It is on no branch until the review is merged, and has no author to answer for. */
export async function storeMerge(tx: Tx, { merge }: Change): Promise<void> {
  if (merge) await storeRevision(tx, merge.revision, { authorId: null, findings: merge.findings, allowSecrets: true });
}

/** Who wrote the parts of a revision that were in no approved ancestor of it. One that was rolled back does not count. */
export async function findAuthors(
  tx: Tx,
  templateId: string,
  { ancestry, revision }: { ancestry: Ancestry; revision: string },
): Promise<string[]> {
  const reached = ancestry.reach([revision]);
  const versions = await tx.version.findMany({ where: { templateId }, select: { revisionId: true } });
  const approvedId = await readRef(tx, templateId, APPROVED);
  const live = ancestry.reach(approvedId ? [approvedId] : []);
  const reviewed = ancestry.reach(versions.map((it) => it.revisionId).filter((id) => reached.has(id) && live.has(id)));
  const rows = await tx.revision.findMany({ where: { templateId }, select: { id: true, authorId: true } });
  const own = rows.filter(({ id }) => reached.has(id) && !reviewed.has(id));
  return [...new Set(own.flatMap(({ authorId }) => authorId ?? []))];
}

type Landing = Pick<Review, "targetId" | "afterId" | "conflicts"> & Pick<Change, "merge"> & { base?: string };

async function planLanding(deps: Deps, subject: Subject, { headId, targetId }: Heads): Promise<Landing> {
  const { templateId: id, source, target, author } = subject;
  if (!target) return { targetId, afterId: headId, conflicts: 0 };
  const plan = await planMerge(deps, { id, into: target, from: headId, fastForward: true }).catch((error) => {
    if (error instanceof GessoError && error.code === "conflict") return undefined;
    throw error;
  });
  if (!plan) return { targetId, afterId: headId, conflicts: 1 };

  const { status, ours, merged, parents } = plan;
  if (status === "up-to-date") return { targetId: ours.id, afterId: ours.id, conflicts: 0 };
  if (status === "fast-forward") return { targetId: ours.id, afterId: headId, conflicts: 0 };
  // Until conflicts are settled there is no result, so the branch's own work is shown.
  if (!merged || checkTemplate(merged.template, merged.prompt).length > 0)
    return { targetId: ours.id, afterId: headId, base: plan.base.id, conflicts: plan.conflicts.length || 1 };
  const { template, prompt, variables, findings } = merged;
  const message = `Merge ${HASH_PATTERN.test(source) ? source.slice(0, 7) : source} into ${target}`;
  const revision = { parents, template, prompt, variables, author, message, time: new Date().toISOString() };
  return { targetId: ours.id, afterId: encodeRevision(revision).id, conflicts: 0, merge: { revision, findings } };
}
