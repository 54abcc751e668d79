import { z } from "zod";
import { type Caller, requireRole } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { HASH_PATTERN, readBranch } from "../registry/refs.ts";
import { addressSchema, defaultBranch, refSchema, resolve } from "../registry/resolve.ts";
import type { Tx } from "../storage/database.ts";
import { changeReviews } from "./change-reviews.ts";
import { currentReviews } from "./current-review.ts";
import { askReviewers, wordingSchema } from "./edit-review.ts";
import { addEvent } from "./review.ts";
import { readHeads, type Subject, storeMerge, workOutChange } from "./work-out-change.ts";

/** What to review. With no target, a side branch goes into the default branch; a null target only asks for approval. */
export const proposalSchema = z.object({ id: addressSchema.shape.id, source: refSchema, target: refSchema.nullish() });

/** What to review, and what to tell the reviewers. */
export const openSchema = proposalSchema.extend(wordingSchema.shape);

/** What opening a review would make. It writes nothing. */
export async function proposeReview(deps: Deps, caller: Caller, input: z.infer<typeof proposalSchema>) {
  const { subject, change, title } = await prepare(deps, caller, input);
  const { beforeId: before, headId: head } = change.columns;
  const existing = await findOpen(deps.db, subject);
  return { existing, title, target: subject.target, approves: subject.approves, before, head };
}

/** Opens a review, unless the same one is open already. */
export async function openReview(
  deps: Deps,
  caller: Caller,
  input: z.infer<typeof openSchema>,
): Promise<{ number: number; existing: boolean }> {
  requireRole(caller, "author");
  const { subject, change, title } = await prepare(deps, caller, input);
  const opened = await changeReviews(deps, async (tx) => {
    const existing = await findOpen(tx, subject);
    if (existing) return { number: existing, existing: true };
    await storeMerge(tx, change);
    const wording = { title: input.title ?? title, description: input.description ?? "" };
    const { number } = await tx.review.create({
      data: { ...subject, ...change.columns, ...wording, authorId: caller.id, state: "open", updatedAt: new Date() },
    });
    await addEvent(tx, number, caller, { type: "opened" });
    await askReviewers(tx, caller, { number, reviewers: input.reviewers ?? [] });
    return { number, existing: false };
  });
  deps.sampler.wake();
  return opened;
}

async function findOpen(tx: Tx, { templateId, source, target }: Subject): Promise<number | null> {
  return (await tx.review.findFirst({ where: { templateId, source, target, state: "open" } }))?.number ?? null;
}

async function prepare(deps: Deps, caller: Caller, input: z.infer<typeof proposalSchema>) {
  const { db } = deps;
  const { id } = input;
  const { revision } = await resolve(deps, { id, ref: input.source });
  await currentReviews(deps, id);
  const isBranch = (await db.ref.count({ where: { templateId: id, name: input.source, kind: "branch" } })) > 0;
  const [source, trunk] = [isBranch ? input.source : revision.id, await defaultBranch(db, id)];
  const { target = isBranch && source !== trunk ? trunk : null } = input;
  if (target === source) throw new GessoError("invalid_request", `${source} cannot be merged into itself.`);
  if (target) await readBranch(db, id, target);

  const subject = { templateId: id, source, target, approves: !target || target === trunk, author: caller.name };
  const heads = await readHeads(db, subject);
  if ("gone" in heads) throw new GessoError("not_found", `${id} has no branch "${heads.gone}".`);
  const change = await workOutChange(deps, subject, heads);
  const { beforeId, afterId, approvedId } = change.columns;
  const name = `${id}@${HASH_PATTERN.test(source) ? source.slice(0, 7) : source}`;
  if (afterId === beforeId || (subject.approves && afterId === approvedId)) {
    const why = target ? `has nothing that ${target} lacks` : "is the approved revision";
    throw new GessoError("conflict", `There is nothing to review: ${name} ${why}. Commit a change first.`);
  }
  return { subject, change, title: revision.message.split("\n", 1).join("").slice(0, 200).trim() || name };
}
