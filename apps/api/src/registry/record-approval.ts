import { stringifyJson } from "@gesso/graph-core";
import { type Actor, recordAudit } from "../audit/record-audit.ts";
import { GessoError } from "../errors.ts";
import type { Tx } from "../storage/database.ts";
import { findTrial } from "./find-trial.ts";
import { APPROVED, moveRef, readRef } from "./refs.ts";

/** What an approval did. */
export interface Approval {
  id: string;
  revision: string;
  version: string;
  /** It was the approved revision already, so no version was taken. */
  unchanged: boolean;
}

/** An approval that the rules have been found to allow. */
export interface Allowed {
  id: string;
  revision: string;
  /** The approved revision that it was judged against. If that has moved since, nothing is approved. */
  from?: string | null;
  /** The review that allowed it, and whose verdicts did. */
  review?: { number: number; approvers: string[] };
  /** It was given elsewhere. */
  imported?: { by: string; time: Date };
  /** The breaking changes that were acknowledged. */
  acknowledged?: string[];
}

/** Moves `approved` and takes the next version, within the caller's transaction. Every approval is written here. */
export async function recordApproval(tx: Tx, actor: Actor, allowed: Allowed): Promise<Approval> {
  const { id, revision, review, imported, acknowledged } = allowed;
  const current = await readRef(tx, id, APPROVED);
  const last = (await tx.version.aggregate({ where: { templateId: id }, _max: { number: true } }))._max.number ?? 0;
  const withdrawn = await findWithdrawn(tx, id, revision);
  if (withdrawn) throw new GessoError("withdrawn", withdrawn);
  if (current === revision) return { id, revision, version: `v${last}`, unchanged: true };

  const { from = current } = allowed;
  await moveRef(tx, { templateId: id, name: APPROVED, kind: "label", from, to: revision, actor: actor.name });
  const earlier = await tx.version.findFirst({ where: { revisionId: revision }, orderBy: { number: "desc" } });
  const given = imported
    ? { approvedBy: imported.by, createdAt: imported.time, importedBy: actor.name }
    : { approvedBy: review?.approvers.join(", ") || actor.name };
  const trial = await findTrial(tx, { id, revision, review: review?.number });
  const triedOn = trial && stringifyJson(trial);
  await tx.version.create({ data: { templateId: id, number: last + 1, revisionId: revision, triedOn, ...given } });

  const version = `v${last + 1}`;
  const others = review?.approvers.join(", ") === actor.name ? "" : review?.approvers.join(", ");
  const word = imported ? `${imported.by} in Git` : others;
  const how = `${review ? `, in review #${review.number}` : ""}${word ? `, on the word of ${word}` : ""}`;
  await recordAudit(tx, actor, {
    action: earlier ? "approval.roll-back" : "approval.approve",
    template: id,
    summary: earlier
      ? `rolled ${id} back to v${earlier.number}, as ${version}${how}`
      : `approved ${id}@${revision.slice(0, 7)} as ${version}${how}`,
    details: { revision, version, from, ...(review && { review }), ...(acknowledged && { acknowledged }) },
  });
  return { id, revision, version, unchanged: false };
}

/** Says that a revision was withdrawn and why, if it was. */
export async function findWithdrawn(tx: Tx, id: string, revision: string): Promise<string | undefined> {
  const row = await tx.withdrawal.findUnique({ where: { revisionId: revision } });
  return row ? `${id}@${revision.slice(0, 7)} was withdrawn by ${row.actor}: ${row.reason}` : undefined;
}
