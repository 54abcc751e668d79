import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { changeRefs, moveRef, readBranch, readRef, refNameSchema } from "../registry/refs.ts";
import { type Address, addressSchema, defaultBranch, refSchema, resolve } from "../registry/resolve.ts";
import { moveBranch } from "../registry/write-revision.ts";
import { readAncestry } from "./ancestry.ts";
import { readLogEntries } from "./log-entry.ts";

const { id } = addressSchema.shape;

/** A branch, and how far it is from another ref. */
export interface Branch {
  name: string;
  revision: string;
  author: string;
  time: string;
  message: string;
  /** How many revisions it has that the other lacks, and the other way round. */
  ahead: number;
  behind: number;
  /** The newest revision that both have. */
  base: string | null;
}

/** A template's branches, measured against `ref` or else the default branch. That comes first, and then the newest. */
export async function listBranches(deps: Deps, { id, ref }: Address): Promise<{ against: string; branches: Branch[] }> {
  const { db } = deps;
  const against = ref ?? (await defaultBranch(db, id));
  const { revision } = await resolve(deps, { id, ref: against });
  const refs = await db.ref.findMany({ where: { templateId: id, kind: "branch" }, orderBy: { name: "asc" } });
  const ancestry = await readAncestry(db, id);
  const entryOf = await readLogEntries(db, [...new Set(refs.map((row) => row.revisionId))]);
  const trunk = ancestry.reach([revision.id]);
  const branches = refs.map(({ name, revisionId }) => {
    const own = [...ancestry.reach([revisionId])];
    const common = own.filter((each) => trunk.has(each));
    const [shared, [base = null]] = [common.length, ancestry.newestFirst(common)];
    const { author, time, message } = entryOf(revisionId);
    return {
      name,
      revision: revisionId,
      author,
      time,
      message,
      ahead: own.length - shared,
      behind: trunk.size - shared,
      base,
    };
  });
  const isFirst = (branch: Branch) => Number(branch.name === against);
  return { against, branches: branches.sort((a, b) => isFirst(b) - isFirst(a) || b.time.localeCompare(a.time)) };
}

/** A new branch, and the ref that it starts at. */
export const createBranchSchema = z.object({ id, name: refNameSchema, from: refSchema.optional() });

/** Starts a branch at any ref, by default the default branch. */
export async function createBranch(deps: Deps, caller: Caller, { id, name, from }: z.infer<typeof createBranchSchema>) {
  const { revision } = await resolve(deps, { id, ref: from ?? (await defaultBranch(deps.db, id)) });
  await changeRefs(deps, async (tx) => {
    if (await readRef(tx, id, name))
      throw new GessoError("conflict", `${id} already has a branch or label "${name}". Choose another name.`);
    await moveBranch(tx, { branch: name, head: null, to: revision, actor: caller.name });
  });
  return { id, branch: name, revision: revision.id };
}

/** A branch to delete. */
export const deleteBranchSchema = z.object({
  id,
  name: refSchema,
  /** Where the caller last saw it. */
  head: z.string().optional(),
  /** Deletes it even if no other ref has its revisions. */
  force: z.boolean().default(false),
});

/** Deletes a branch. Its revisions stay, and can be had by hash. */
export async function deleteBranch(deps: Deps, caller: Caller, input: z.infer<typeof deleteBranchSchema>) {
  const { db } = deps;
  const { id, name } = input;
  const head = await readBranch(db, id, name);
  if (name === (await defaultBranch(db, id)))
    throw new GessoError("conflict", `${name} is the default branch of ${id}, so it cannot be deleted.`);
  if (!input.force) {
    const others = await db.ref.findMany({ where: { templateId: id, name: { not: name } } });
    if (!(await readAncestry(db, id)).reach(others.map((ref) => ref.revisionId)).has(head))
      throw new GessoError(
        "conflict",
        `${id}@${name} has revisions that are on no other branch. Merge it first, or delete it with --force.`,
      );
  }
  const move = { templateId: id, name, from: input.head ?? head, to: null, actor: caller.name };
  await changeRefs(deps, (tx) => moveRef(tx, { ...move, kind: "branch" }));
  return { id, branch: name, revision: head };
}
