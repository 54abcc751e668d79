import type { Catalog } from "@gesso/graph-core";
import { checkWorkflow, compile, secretsAllowed } from "@gesso/graph-core";
import { findFixedFiles, type Template, valueAt } from "@gesso/templates";
import { readSentName } from "@gesso/templates/edit";
import type { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { catalogOfGraph } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { landWork } from "../history/land-work.ts";
import { commitSchema } from "../registry/commit.ts";
import { refNameSchema } from "../registry/refs.ts";
import { allowSecretsSchema } from "./check-draft-state.ts";
import { type DraftKey, rowKey } from "./draft.ts";
import { type CommitPlan, planCommit, planSchema } from "./plan-commit.ts";

/** A saved draft to commit, as it was previewed. */
export const commitDraftSchema = planSchema.extend({
  newBranch: refNameSchema.optional(),
  message: commitSchema.shape.message,
  /** Where the caller saw the branch. If it is elsewhere now, nothing is written. */
  head: commitSchema.shape.head.unwrap(),
  allowSecrets: allowSecretsSchema,
});

/** Where a draft was committed. */
export interface CommittedDraft extends DraftKey {
  /** The head of the branch. */
  revision: string;
  /** The branch had all of it already, so no revision was made. */
  unchanged: boolean;
  /** What the head holds, if that is not just what the draft did. */
  merged: { template: Template; catalog: Catalog } | null;
}

/** Commits a draft, merging it with its branch if that has moved, and then deletes it. */
export async function commitDraft(
  deps: Deps,
  caller: Caller,
  input: z.infer<typeof commitDraftSchema>,
): Promise<CommittedDraft> {
  const plan = await planCommit(deps, caller, input);
  const { to, base, head, ancestry, catalog, problems } = plan;
  if (plan.isTaken)
    throw GessoError.listing("conflict", [
      { param: "newId", message: `There is already a template ${to.id}. Choose another ID.` },
    ]);
  if (head !== input.head)
    throw new GessoError("branch_moved", `${to.id}@${to.branch} has moved since you looked. Nothing was committed.`);
  if (problems.length > 0) throw GessoError.listing("invalid_template", problems, "Nothing was committed:");

  const { template, prompt, variables } = plan.state;
  const { allowSecrets, choices, message } = input;
  const { revision, unchanged, state, ...landed } = await landWork(deps, {
    content: { template, prompt, variables, author: caller.name, message },
    details: { authorId: caller.id, findings: findingsOf(deps, plan), allowSecrets, sources: base ? [base] : [] },
    branch: to.branch,
    base: {
      head,
      ancestry,
      revision: base?.id ?? null,
      file: { templateId: to.id, userId: caller.id, place: undefined, stamp: undefined },
    },
    catalog,
    choices,
    isDrawn: true,
  });
  const [from, onward] = [rowKey(caller, input), rowKey(caller, to)];
  await deps.db.$transaction(async (tx) => {
    await tx.draft.deleteMany({ where: { ...from, stamp: input.stamp } });
    // What another tab saved meanwhile goes on from what was committed, and may have taken some of that back.
    if (!unchanged && to.id === input.id && to.branch === input.branch) {
      const data = { baseId: landed.merged?.work ?? revision };
      await tx.draft.updateMany({ where: { ...from, baseId: base?.id ?? null }, data });
    }
    await tx.loan.updateMany({ where: from, data: onward });
  });
  if (!plan.isBehind && to.id === input.id) return { ...to, revision, unchanged, merged: null };
  const merged = { template: state.template, catalog: await catalogOfGraph(deps, state.template.graph) };
  return { ...to, revision, unchanged, merged };
}

function findingsOf({ settings: { limits } }: Deps, { state, catalog, backends, secrets }: CommitPlan) {
  const { template, prompt, variables, findings } = state;
  const compiled = { ...compile(template.graph, catalog, limits), prompt, variables, findings };
  return [
    ...secretsAllowed(secrets),
    ...checkWorkflow({ graph: template.graph, compiled }, { catalog, backends, limits }),
    ...(prompt ? findFixedFiles(template, prompt, catalog) : []),
  ].filter(({ code, node, input }) => {
    const isAboutFile = prompt && node !== null && input !== null && ["fixed_file", "file_not_listed"].includes(code);
    // Each run sends a file that was uploaded into its node.
    return !(isAboutFile && readSentName(valueAt(prompt, { node, input })));
  });
}
