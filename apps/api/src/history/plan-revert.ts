import { mergeTemplates } from "@gesso/templates";
import { z } from "zod";
import { authoringCatalog } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { readBranch } from "../registry/refs.ts";
import { addressSchema, refSchema, resolve } from "../registry/resolve.ts";
import { readFindings } from "../registry/revision-store.ts";
import { readAncestry } from "./ancestry.ts";
import { isSameState } from "./compare.ts";
import { type Plan, settlingSchema } from "./plan.ts";

/** A revision to undo on a branch. */
export const revertSchema = z.object({
  id: addressSchema.shape.id,
  branch: refSchema,
  revision: refSchema,
  /** For a merge commit, the parent to go back to. The first is the branch that was merged into. */
  parent: z.int().min(1).default(1),
  ...settlingSchema.shape,
});

/** Works out a revert: the merge, from the revision itself, of the branch and the revision's parent. */
export async function planRevert(deps: Deps, input: z.infer<typeof revertSchema>): Promise<Plan> {
  const { db, revisions, settings } = deps;
  const { id, branch, choices, prefer } = input;
  const ours = await revisions.get(await readBranch(db, id, branch));
  const { revision: base } = await resolve(deps, { id, ref: input.revision });
  const name = `${id}@${base.id.slice(0, 7)}`;
  if (!(await readAncestry(db, id)).contains(ours.id, base.id))
    throw new GessoError("conflict", `${name} is not in the history of ${branch}. Name a branch that has it.`);
  const parent = base.parents[input.parent - 1];
  if (!parent) {
    const why =
      base.parents.length === 0
        ? "is the first revision, so there is nothing to go back to"
        : `has no parent ${input.parent}`;
    throw new GessoError("conflict", `${name} ${why}.`);
  }
  const theirs = await revisions.get(parent);
  // Undoing the newest change gives back the earlier state exactly, with the prompt that was frozen then.
  const result = isSameState(base, ours)
    ? { merged: { ...theirs, findings: await readFindings(db, parent) }, conflicts: [] }
    : mergeTemplates(
        { base, ours, theirs },
        { catalog: await authoringCatalog(deps), limits: settings.limits, choices, prefer },
      );
  const status = !result.merged ? "conflicts" : isSameState(result.merged, ours) ? "up-to-date" : "clean";
  const message = `Revert "${subjectOf(base)}"\n\nThis undoes ${base.id.slice(0, 7)}.`;
  return { ...result, status, branch, base, ours, theirs, parents: [ours.id], message };
}

function subjectOf({ message }: { message: string }): string {
  return message.split("\n", 1).join("").slice(0, 200);
}
