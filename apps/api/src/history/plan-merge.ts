import { z } from "zod";
import { authoringCatalog } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { HASH_PATTERN, readBranch } from "../registry/refs.ts";
import { addressSchema, refSchema, resolve } from "../registry/resolve.ts";
import { readFindings } from "../registry/revision-store.ts";
import { readAncestry } from "./ancestry.ts";
import { createMerger } from "./merger.ts";
import { type Plan, settlingSchema } from "./plan.ts";

/** A ref to merge into a branch. */
export const mergeSchema = z.object({
  id: addressSchema.shape.id,
  into: refSchema,
  from: refSchema,
  ...settlingSchema.shape,
  /** Whether a branch that has nothing of its own is only moved, with no merge commit. */
  fastForward: z.boolean().default(true),
});

/** Works out a merge. */
export async function planMerge(deps: Deps, input: z.infer<typeof mergeSchema>): Promise<Plan> {
  const { db, revisions, settings } = deps;
  const { id, into, from, choices, prefer } = input;
  const ours = await revisions.get(await readBranch(db, id, into));
  const { revision: theirs } = await resolve(deps, { id, ref: from });
  const ancestry = await readAncestry(db, id);
  const message = `Merge ${HASH_PATTERN.test(from) ? await nameOf(deps, theirs.id) : from} into ${into}`;
  const plan = { branch: into, ours, theirs, parents: [ours.id, theirs.id], message };
  if (ancestry.contains(ours.id, theirs.id))
    return { ...plan, status: "up-to-date", base: theirs, merged: { ...ours, findings: [] }, conflicts: [] };
  if (ancestry.contains(theirs.id, ours.id)) {
    const merged = { ...theirs, findings: await readFindings(db, theirs.id) };
    return { ...plan, status: input.fastForward ? "fast-forward" : "clean", base: ours, merged, conflicts: [] };
  }
  const context = { revisions, ancestry, catalog: await authoringCatalog(deps), limits: settings.limits };
  const merger = await createMerger(context, { state: ours, heads: [ours.id] }, { state: theirs, heads: [theirs.id] });
  const [newest = ours.id] = ancestry.mergeBases([ours.id], [theirs.id]);
  const base = { ...(await revisions.get(newest)), template: merger.base.template };
  const result = merger.merge({ choices, prefer });
  return { ...plan, ...result, base, status: result.merged ? "clean" : "conflicts" };
}

/** A page pins what it previewed by hash, but the message should name the branch. */
async function nameOf({ db }: Deps, revisionId: string): Promise<string> {
  const refs = await db.ref.findMany({ where: { revisionId, kind: "branch" }, take: 2 });
  return (refs.length === 1 && refs[0]?.name) || revisionId.slice(0, 7);
}
