import { z } from "zod";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { readRules } from "../reviews/rules.ts";
import type { Tx } from "../storage/database.ts";

/** The branch that a template begins with. */
export const MAIN = "main";

/** The label that apps get when they name no ref. Only an approval moves it. */
export const APPROVED = "approved";

/** How a version is written: `v3`. */
export const VERSION_PATTERN = /^v([1-9]\d{0,8})$/;

/** How a revision is written: its hash, or at least 7 digits of it. */
export const HASH_PATTERN = /^[0-9a-f]{7,64}$/;

/** The name of a branch or label, which must not look like another kind of ref. */
export const refNameSchema = z
  .string()
  .regex(/^[A-Za-z0-9][A-Za-z0-9._/-]{0,99}$/, "use up to 100 letters, digits and . _ / -")
  .refine((name) => name !== APPROVED, "only an approval can move approved")
  .refine(
    (name) => !/^v\d+$/.test(name) && !HASH_PATTERN.test(name),
    "that reads as a version or a revision; choose another name",
  );

/** One move of a ref. */
export interface Move {
  templateId: string;
  name: string;
  kind: "branch" | "label";
  /** Where the ref must be now; null if it must not exist yet. */
  from: string | null;
  /** Null deletes it. */
  to: string | null;
  actor: string;
}

/** Runs a transaction that moves refs, and then tells those who follow them. */
export async function changeRefs<Result>({ db, events }: Deps, work: (tx: Tx) => Promise<Result>): Promise<Result> {
  const result = await db.$transaction(work);
  events.publish("refs");
  events.publish("reviews");
  return result;
}

/** Moves a ref by compare-and-swap, and logs the move. Throwing undoes the caller's whole transaction. */
export async function moveRef(tx: Tx, { templateId, name, kind, from, to, actor }: Move): Promise<void> {
  const current = await tx.ref.findUnique({ where: { templateId_name: { templateId, name } } });
  if (current && current.kind !== kind) {
    throw new GessoError(
      "conflict",
      `"${name}" is a ${current.kind} of ${templateId}, so it cannot be a ${kind}. Choose another name.`,
    );
  }
  if (!current && kind === "branch" && (await readRules(tx, templateId)).protectedLabels.includes(name)) {
    throw new GessoError(
      "forbidden",
      `"${name}" is a protected label of ${templateId}, so it cannot be a branch. Choose another name.`,
    );
  }
  const moved = new GessoError(
    "branch_moved",
    `${templateId}@${name} was moved by someone else. Look at its history and try again.`,
  );
  if (from === null) {
    if (current || to === null) throw moved;
    await tx.ref.create({ data: { templateId, name, kind, revisionId: to } });
  } else {
    const where = { templateId, name, revisionId: from };
    const { count } = await (to === null
      ? tx.ref.deleteMany({ where })
      : tx.ref.updateMany({ where, data: { revisionId: to } }));
    if (count !== 1) throw moved;
  }
  await tx.refMove.create({ data: { templateId, name, fromId: from, toId: to, actor } });
}

/** The revision that a branch or label points at. */
export async function readRef(db: Tx, templateId: string, name: string): Promise<string | null> {
  return (await db.ref.findUnique({ where: { templateId_name: { templateId, name } } }))?.revisionId ?? null;
}

/** The head of a branch that must exist. */
export async function readBranch(db: Tx, templateId: string, name: string): Promise<string> {
  const refs = await db.ref.findMany({ where: { templateId, kind: "branch" }, orderBy: { name: "asc" } });
  const head = refs.find((ref) => ref.name === name)?.revisionId;
  if (head) return head;
  if (refs.length === 0) throw new GessoError("not_found", `There is no template "${templateId}". Check the id.`);
  const names = refs.slice(0, 10).map((ref) => ref.name);
  throw new GessoError("not_found", `${templateId} has no branch "${name}". It has ${names.join(", ")}.`);
}

/** A version's number as people write it. */
export function versionName(number: number | null | undefined): string | null {
  return number ? `v${number}` : null;
}
