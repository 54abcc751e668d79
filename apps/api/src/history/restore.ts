import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { changeRefs, readBranch, versionName } from "../registry/refs.ts";
import { addressSchema, refSchema, resolve } from "../registry/resolve.ts";
import { readFindings } from "../registry/revision-store.ts";
import { writeRevision } from "../registry/write-revision.ts";
import { isSameState } from "./compare.ts";
import { requireHead, writingSchema } from "./plan.ts";

/** A revision to bring back on a branch. */
export const restoreSchema = z.object({
  id: addressSchema.shape.id,
  branch: refSchema,
  revision: refSchema,
  ...writingSchema.shape,
});

/** Commits another revision's template and frozen prompt again, on top of a branch. */
export async function restore(deps: Deps, caller: Caller, input: z.infer<typeof restoreSchema>) {
  const { db } = deps;
  const { id, branch } = input;
  const head = await readBranch(db, id, branch);
  requireHead(`${id}@${branch}`, head, input.head);
  const { revision: old, version } = await resolve(deps, { id, ref: input.revision });
  if (isSameState(old, await deps.revisions.get(head))) return { id, branch, revision: head, unchanged: true };

  const name = old.id.slice(0, 7);
  const message = input.message || `Restore ${version ? `${versionName(version)} (${name})` : name}`;
  const content = { ...old, parents: [head], author: caller.name, message };
  const details = { branch, head, authorId: caller.id, findings: await readFindings(db, old.id), sources: [old] };
  return {
    id,
    branch,
    revision: await changeRefs(deps, (tx) => writeRevision(tx, content, details)),
    unchanged: false,
  };
}
