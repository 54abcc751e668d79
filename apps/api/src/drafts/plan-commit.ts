import type { Finding } from "@gesso/graph-core";
import { type Template, templateIdSchema } from "@gesso/templates";
import type { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { type Ancestry, readAncestry } from "../history/ancestry.ts";
import { settlingSchema } from "../history/plan.ts";
import { refNameSchema } from "../registry/refs.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import { findNewSecrets } from "../registry/screen-secrets.ts";
import { fromDocument } from "../storage/document.ts";
import { type CheckedDraft, checkDraftState } from "./check-draft-state.ts";
import { type DraftKey, draftKeySchema, rowKey, stampSchema } from "./draft.ts";
import { readHead } from "./open-draft.ts";

/** A saved draft to commit. In a conflict it is ours, and its branch is theirs. */
export const planSchema = draftKeySchema.extend({
  stamp: stampSchema.unwrap(),
  /** A branch to start at the draft's base, in place of its own. A preview may be of one that has no name yet. */
  newBranch: refNameSchema.nullish(),
  /** Another id, for a new template whose own has been taken meanwhile. */
  newId: templateIdSchema.optional(),
  choices: settlingSchema.shape.choices,
});

/** What a commit of a draft would work from. */
export interface CommitPlan extends CheckedDraft {
  to: DraftKey;
  base: StoredRevision | undefined;
  /** Of the branch that is written to. */
  head: string | null;
  ancestry: Ancestry;
  /** The branch has revisions that the draft lacks. */
  isBehind: boolean;
  /** The draft is of a new template, and someone has made another under its id. */
  isTaken: boolean;
  secrets: Finding[];
}

/** Reads and checks a draft, which must still be as the caller saved it. */
export async function planCommit(deps: Deps, caller: Caller, input: z.infer<typeof planSchema>): Promise<CommitPlan> {
  const { db, revisions } = deps;
  const row = await db.draft.findFirst({ where: { ...rowKey(caller, input), stamp: input.stamp } });
  if (!row) throw new GessoError("conflict", "This draft has just been changed elsewhere. Look at it again.");
  const base = row.baseId ? await revisions.get(row.baseId) : undefined;
  const to = { id: (base ? undefined : input.newId) ?? input.id, branch: input.newBranch ?? input.branch };
  const isElsewhere = to.id !== input.id || to.branch !== input.branch;
  const isUsed =
    (base && input.newBranch && (await db.ref.count({ where: { templateId: to.id, name: to.branch } })) > 0) ||
    (isElsewhere && (await db.draft.count({ where: rowKey(caller, to) })) > 0);
  if (isUsed) {
    const message = `${to.id} already has a branch, label or draft "${to.branch}". Choose another name.`;
    throw GessoError.listing("conflict", [{ param: input.newBranch ? "newBranch" : "newId", message }]);
  }

  const head = input.newBranch === null ? null : await readHead(db, to);
  const ancestry = await readAncestry(db, to.id);
  const checked = await checkDraftState(deps, { ...fromDocument<Template>(row.document), id: to.id }, base);
  return {
    ...checked,
    to,
    base,
    head,
    ancestry,
    isBehind: Boolean(base && head && !ancestry.contains(base.id, head)),
    isTaken: !base && (await db.template.count({ where: { id: to.id } })) > 0,
    secrets: findNewSecrets({ ...checked.state, message: "" }, base ? [base] : []),
  };
}
