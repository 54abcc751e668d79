import type { Catalog } from "@gesso/graph-core";
import type { Conflict } from "@gesso/graph-core/compare";
import type { Revision, TemplateState } from "@gesso/templates";
import { diffTemplates } from "@gesso/templates";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { changeRefs } from "../registry/refs.ts";
import { moveBranch, type RevisionDetails, storeRevision, writeRevision } from "../registry/write-revision.ts";
import type { Tx } from "../storage/database.ts";
import { isSameState } from "./compare.ts";
import type { Base } from "./find-base.ts";
import { createMerger, type Settling } from "./merger.ts";
import { conflictError } from "./plan.ts";
import { recordPush } from "./transfers.ts";

/** What a pushed file or a draft holds, and where it goes. In a conflict it is ours, and the branch is theirs. */
export interface Work extends Settling {
  content: Omit<Revision, "time" | "parents">;
  details: RevisionDetails;
  branch: string;
  base: Pick<Base, "head" | "revision" | "ancestry" | "file" | "sibling">;
  catalog: Catalog;
  /** It was made in the editor. */
  isDrawn?: boolean;
}

/** What became of pushed work. */
export interface Landed {
  /** The head of the branch. */
  revision: string;
  state: TemplateState;
  /** The branch had all that the file changed, so no revision was made. */
  unchanged: boolean;
  /** The file's own revision, what the branch has that the file lacks, and the conflicts that were settled. */
  merged: { work: string; changes: string[]; conflicts: Conflict[] } | null;
}

/** Commits work on its base. If the branch has moved on from there, a merge commit follows, or nothing is written. */
export async function landWork(deps: Deps, work: Work): Promise<Landed> {
  const { db, revisions, settings } = deps;
  const { content, details, branch, base, catalog } = work;
  const { head, ancestry } = base;
  const parent = base.revision ? await revisions.get(base.revision) : undefined;
  const same = parent && isSameState(content, parent) ? parent : undefined;
  const theirs = head ? await revisions.get(head) : undefined;
  const isHead = theirs && isSameState(content, theirs);
  if (theirs && (isHead || (same && ancestry.contains(theirs.id, same.id)))) {
    await recordPush(db, base.file, (isHead ? theirs : (same ?? theirs)).id);
    return { revision: theirs.id, state: theirs, unchanged: true, merged: null };
  }
  const own = { ...content, parents: parent ? [parent.id] : [], time: new Date().toISOString() };
  const store = async (tx: Tx) => {
    const id = same?.id ?? (await storeRevision(tx, own, details));
    await recordPush(tx, base.file, id);
    return id;
  };
  if (!theirs || !parent || ancestry.contains(parent.id, theirs.id)) {
    const revision = await changeRefs(deps, async (tx) => {
      const id = await store(tx);
      await moveBranch(tx, { branch, head, to: { id, template: content.template }, actor: content.author });
      return id;
    });
    return { revision, state: content, unchanged: Boolean(same && !head), merged: null };
  }

  const context = { revisions, ancestry, catalog, limits: settings.limits };
  const merger = await createMerger(
    context,
    { state: content, heads: [parent.id], isDrawn: work.isDrawn },
    { state: theirs, heads: [theirs.id] },
  );
  const { merged, conflicts } = merger.merge({ prefer: work.prefer, choices: work.choices });
  if (!merged) throw refusal(work, conflicts);
  const { findings, ...state } = merged;
  const { changes, template } = diffTemplates(content, state, catalog, settings.limits);
  const brought = [...changes, ...template.filter(({ part }) => part !== "graph")].map(({ summary }) => summary);
  return changeRefs(deps, async (tx) => {
    const id = await store(tx);
    const message = `Merge "${content.message.split("\n", 1).join("").slice(0, 200)}" into ${branch}`;
    const commit = { ...state, parents: [theirs.id, id], author: content.author, message };
    const kept = { branch, head, authorId: details.authorId, findings, sources: [content, theirs] };
    const revision = await writeRevision(tx, commit, kept);
    return { revision, state, unchanged: false, merged: { work: id, changes: brought, conflicts } };
  });
}

function refusal({ content, branch, base }: Work, conflicts: Conflict[]): GessoError {
  const began = `began at ${base.revision?.slice(0, 7)}`;
  const heading = `Nothing was committed. Your file (ours) ${began}, and ${content.template.id}@${branch} (theirs) has changed since:`;
  const { code, message, details } = conflictError(conflicts, heading);
  const hint = base.sibling
    ? `\nIf this file continues your earlier push, its base is ${base.sibling.slice(0, 7)}.`
    : "";
  return new GessoError(code, message + hint, details);
}
