import { describeNode, stringifyJson } from "@gesso/graph-core";
import { z } from "zod";
import type { Caller } from "../../access/caller.ts";
import { hasRole } from "../../access/caller.ts";
import { authoringCatalog } from "../../backends/authoring-catalog.ts";
import type { Deps } from "../../deps.ts";
import { GessoError } from "../../errors.ts";
import type { Tx } from "../../storage/database.ts";
import { changeReviews } from "../change-reviews.ts";
import { currentReview } from "../current-review.ts";
import {
  pairOf,
  type Review,
  reviewChanged,
  seenOf,
  seenSchema,
  serialSchema,
  textSchema,
  touchReview,
} from "../review.ts";
import type { Anchor } from "../views.ts";
import { anchorSchema, canvasAt, findPicture, type StoredAnchor } from "./anchor.ts";

const body = textSchema(20_000).min(1, "a comment cannot be empty");

/** The first comment of a thread. */
export const commentSchema = seenSchema.extend({ anchor: anchorSchema, body });

/** One more comment in a thread. */
export const replySchema = z.object({ thread: serialSchema, body });

/** A thread, and whether it is settled. */
export const resolveSchema = z.object({ thread: serialSchema, resolved: z.boolean() });

/** A comment's new words. */
export const editCommentSchema = z.object({ comment: serialSchema, body });

/** Begins a thread. A review can be commented on after it has ended, too. */
export async function comment(
  deps: Deps,
  caller: Caller,
  input: z.infer<typeof commentSchema>,
): Promise<{ thread: number }> {
  const review = await currentReview(deps, input.number);
  if (input.anchor.type !== "review" && pairOf(seenOf(review)) !== pairOf(input.seen)) throw reviewChanged(review);
  const { anchor, ...place } = await pinDown(deps, review, input.anchor);
  return changeReviews(deps, async (tx) => {
    const thread = await tx.thread.create({
      data: { reviewNumber: review.number, anchor: stringifyJson(anchor), ...place },
    });
    await addComment(tx, caller, thread, input.body);
    return { thread: thread.id };
  });
}

/** Adds to a thread. */
export async function reply(deps: Deps, caller: Caller, input: z.infer<typeof replySchema>): Promise<void> {
  await changeReviews(deps, async (tx) => addComment(tx, caller, await findThread(tx, input.thread), input.body));
}

/** Marks a thread as settled, or takes that back. A viewer can do so only to their own. */
export async function resolveThread(deps: Deps, caller: Caller, input: z.infer<typeof resolveSchema>): Promise<void> {
  await changeReviews(deps, async (tx) => {
    const { id, comments } = await findThread(tx, input.thread);
    if (!hasRole(caller, "author") && comments[0]?.authorId !== caller.id)
      throw new GessoError("forbidden", "A viewer can resolve only the threads that they began.");
    await tx.thread.update({ where: { id }, data: { resolvedBy: input.resolved ? caller.name : null } });
  });
}

/** Changes the words of one's own comment, which is then marked as edited. */
export async function editComment(deps: Deps, caller: Caller, input: z.infer<typeof editCommentSchema>): Promise<void> {
  await changeReviews(deps, async (tx) => {
    const where = { id: input.comment };
    const found = await tx.comment.findUnique({ where });
    if (!found) throw new GessoError("not_found", `There is no comment ${input.comment}.`);
    if (found.authorId !== caller.id) throw new GessoError("forbidden", `Only ${found.author} can edit that comment.`);
    if (found.body !== input.body) await tx.comment.update({ where, data: { body: input.body, editedAt: new Date() } });
  });
}

async function findThread(tx: Tx, id: number) {
  const thread = await tx.thread.findUnique({
    where: { id },
    include: { comments: { orderBy: { id: "asc" }, take: 1 } },
  });
  if (!thread) throw new GessoError("not_found", `There is no thread ${id}.`);
  return thread;
}

async function addComment(tx: Tx, caller: Caller, thread: { id: number; reviewNumber: number }, body: string) {
  await tx.comment.create({ data: { threadId: thread.id, authorId: caller.id, author: caller.name, body } });
  await touchReview(tx, thread.reviewNumber);
}

/** Checks that a place is on show, and records what it takes to find it again. */
async function pinDown(
  deps: Deps,
  review: Review,
  anchor: Anchor,
): Promise<{ anchor: StoredAnchor; revisionId: string; label: string }> {
  if (anchor.type === "review") return { anchor, revisionId: review.afterId, label: "" };
  const missing = (what: string) =>
    new GessoError("not_found", `Review #${review.number} shows no ${what} ${anchor.side} the change.`);
  const revisionId = seenOf(review)[anchor.side];
  if (!revisionId) throw missing("revision");
  if (anchor.type === "spot") {
    const found = await findPicture(deps.db, review, anchor);
    if (!found) throw missing(`picture "${anchor.output}" of the sample "${anchor.sample}"`);
    const { runId, filename, sha256, width, height } = found;
    const label = `${anchor.sample} · ${anchor.output}${anchor.index > 0 ? ` ${anchor.index + 1}` : ""}`;
    return { anchor: { ...anchor, picture: { runId, filename, sha256, width, height } }, revisionId, label };
  }

  const { place, input } = anchor;
  const { graph } = (await deps.revisions.get(revisionId)).template;
  const canvas = canvasAt(graph, place);
  if (!canvas) throw missing(`node #${place.node}`);
  const { title, inputs } = describeNode(canvas, place.node, graph, await authoringCatalog(deps));
  const row = inputs.find(({ name }) => name === input);
  const label = `${title} (#${place.node})`;
  if (input !== undefined && !row && !Object.hasOwn(canvas.nodes[place.node]?.inputs ?? {}, input))
    throw missing(`input "${input}" of ${label}`);
  return { anchor, revisionId, label: input === undefined ? label : `${label} · ${row?.label ?? input}` };
}
