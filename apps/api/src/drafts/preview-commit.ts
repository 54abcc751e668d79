import type { Finding } from "@gesso/graph-core";
import { diffTemplates, type TemplateMerge } from "@gesso/templates";
import type { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { catalogOfGraph } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import type { Detail } from "../errors.ts";
import { isSameState, show } from "../history/compare.ts";
import { type LogEntry, readLogEntries } from "../history/log-entry.ts";
import { createMerger } from "../history/merger.ts";
import type { Preview } from "../history/plan.ts";
import { takeSnapshot } from "../runs/snapshots.ts";
import { blankTemplate } from "./draft.ts";
import { type CommitPlan, planCommit, type planSchema } from "./plan-commit.ts";

/** What a commit of a draft would do. `diff` is from `theirs`, the branch, to the result. */
export interface CommitPreview extends Preview {
  /** To pass to the commit as `head`. */
  branchHead: string | null;
  /** What stops the commit. */
  problems: Detail[];
  secrets: Finding[];
  isTaken: boolean;
  /** It has unresolved nodes or no output, so it can be committed but not run. */
  isRunnable: boolean;
  /** What the branch has gained since the draft began. */
  incoming: { count: number; revisions: LogEntry[]; changes: string[] } | null;
}

const MOST_LISTED = 20;

/** Shows a commit, and writes nothing. */
export async function previewCommit(
  deps: Deps,
  caller: Caller,
  input: z.infer<typeof planSchema>,
): Promise<CommitPreview> {
  const { revisions, settings } = deps;
  const plan = await planCommit(deps, caller, input);
  const { state, catalog, ancestry, head, problems, secrets, isTaken } = plan;
  const blank = { ...blankTemplate(plan.to.id), title: state.template.title };
  const base = plan.base ?? takeSnapshot({ template: blank, prompt: {}, variables: [] }, undefined);
  const theirs = plan.base && head ? await revisions.get(head) : base;
  const ours = takeSnapshot(state, plan.base?.id);

  // A draft that disagrees with itself is mended first: a merge would blame its faults on the branch.
  const isMerged = plan.isBehind && problems.length === 0;
  const context = { revisions, ancestry, catalog, limits: settings.limits };
  const merger =
    isMerged &&
    (await createMerger(context, { state, heads: [base.id], isDrawn: true }, { state: theirs, heads: [theirs.id] }));
  const { merged, conflicts }: TemplateMerge = merger ? merger.merge(input) : { merged: state, conflicts: [] };
  const before = plan.isBehind && !isMerged ? base : theirs;
  const diff = merged && diffTemplates(before, merged, catalog, settings.limits);
  const graphs = [base, ours, before, merged ?? ours].map(({ template }) => template.graph);
  return {
    status: !merged ? "conflicts" : plan.base && isSameState(merged, before) ? "up-to-date" : "clean",
    conflicts,
    message: "",
    head: theirs.id,
    branchHead: head,
    base: show(merger ? { ...base, ...merger.base } : base),
    ours: show(ours),
    theirs: show(before),
    // No app calls a template that does not exist yet, so its first commit has no class.
    diff: diff && !plan.base ? { ...diff, template: [], impact: null } : diff,
    graph: merged?.template.graph ?? null,
    catalog: await catalogOfGraph(deps, ...graphs),
    problems,
    secrets,
    isTaken,
    isRunnable: state.prompt !== null && state.template.outputs.length > 0,
    incoming: await findIncoming(deps, plan),
  };
}

async function findIncoming(deps: Deps, { base, head, isBehind, ancestry, catalog }: CommitPlan) {
  if (!base || !head || !isBehind) return null;
  const had = ancestry.reach([base.id]);
  const gained = ancestry.newestFirst([...ancestry.reach([head])].filter((id) => !had.has(id)));
  const listed = gained.slice(0, MOST_LISTED);
  const entryOf = await readLogEntries(deps.db, listed);
  const { changes, template } = diffTemplates(base, await deps.revisions.get(head), catalog, deps.settings.limits);
  return {
    count: gained.length,
    revisions: listed.map((id) => entryOf(id)),
    changes: [...changes, ...template.filter(({ part }) => part !== "graph")].map(({ summary }) => summary),
  };
}
