import type { Choice, Conflict, MergeOptions, Side } from "@gesso/graph-core/compare";
import { otherSide } from "@gesso/graph-core/compare";
import type { TemplateMerge, TemplateState } from "@gesso/templates";
import { diffTemplates, mergeTemplates } from "@gesso/templates";
import { GessoError } from "../errors.ts";
import type { RevisionStore } from "../registry/revision-store.ts";
import type { Ancestry } from "./ancestry.ts";
import { mergeDrawn } from "./merge-drawn.ts";

/** One side of a merge: what it holds, and the stored revisions that it is or descends from. */
export interface Line {
  state: TemplateState;
  heads: string[];
  /** It was made in the editor. */
  isDrawn?: boolean;
}

/** How conflicts are to be settled. */
export type Settling = Pick<MergeOptions, "choices" | "prefer">;

/** Merges two lines of work, as often as it is asked. */
export interface Merger {
  /** What both began from. */
  base: TemplateState;
  merge(settling: Settling): TemplateMerge;
}

/** What a merge needs to know. */
export interface MergeContext extends Pick<MergeOptions, "catalog" | "limits"> {
  revisions: Pick<RevisionStore, "get">;
  ancestry: Ancestry;
}

/** A conflict between two merge bases that the two lines have since settled differently. */
interface Dispute {
  conflict: Conflict;
  /** The bases' own conflict, and the choice for it that lets each line win. */
  id: string;
  winning: Record<Side, Side>;
}

/** Finds what two lines began from. Where crossed merges left several bases, that is the merge of those. */
export async function createMerger(context: MergeContext, ours: Line, theirs: Line): Promise<Merger> {
  const { catalog, limits } = context;
  const from = (base: TemplateState, settling: Settling) => {
    const three = { base, ours: ours.state, theirs: theirs.state };
    const options = { ...settling, catalog, limits };
    return ours.isDrawn ? mergeDrawn(three, options, mergeTemplates) : mergeTemplates(three, options);
  };
  const bases = await Promise.all(
    context.ancestry
      .mergeBases(ours.heads, theirs.heads)
      .map(async (id): Promise<Line> => ({ state: await context.revisions.get(id), heads: [id] })),
  );
  const last = bases.pop();
  if (!last) {
    const message = "The two have no revision in common, so they cannot be merged. Restore one onto the other instead.";
    throw new GessoError("conflict", message);
  }
  let [others] = bases;
  if (!others) return { base: last.state, merge: (settling) => from(last.state, settling) };
  for (const next of bases.slice(1)) {
    const state = settled((await createMerger(context, others, next)).merge({}));
    others = { state, heads: [...others.heads, ...next.heads] };
  }

  const inner = await createMerger(context, others, last);
  const first = inner.merge({ prefer: "ours" });
  const baseWith = (choices: Record<string, Choice>) =>
    Object.keys(choices).length === 0 ? settled(first) : settled(inner.merge({ choices, prefer: "ours" }));
  const distance = (a: TemplateState, b: TemplateState) => {
    const { changes, edits, template } = diffTemplates(a, b, catalog, limits);
    return changes.length + edits.length + template.length;
  };

  // Where the bases conflict, neither may stand in for the other: the line that kept it would lose without a word.
  const fixed: Record<string, Choice> = {};
  const disputes: Dispute[] = [];
  for (const conflict of first.conflicts) {
    const { id } = conflict;
    const trial = (side: Side) => from(baseWith({ ...fixed, [id]: side }), { prefer: "ours" });
    const [a, b] = [trial("ours"), trial("theirs")];
    if (a.conflicts.length !== b.conflicts.length) {
      fixed[id] = a.conflicts.length > b.conflicts.length ? "ours" : "theirs";
    } else if (distance(settled(a), settled(b)) > 0) {
      const win = distance(ours.state, settled(a)) < distance(ours.state, settled(b)) ? "ours" : "theirs";
      disputes.push({
        id,
        conflict: reopened(conflict, otherSide(win)),
        winning: { ours: win, theirs: otherSide(win) },
      });
    }
  }
  return {
    base: settled(first),
    merge(settling) {
      const choices = { ...fixed };
      const earlier = disputes.map(({ id, conflict, winning }): Conflict => {
        const given = settling.choices?.[conflict.id];
        const choice = typeof given === "string" ? given : settling.prefer;
        choices[id] = winning[choice ?? "ours"];
        return choice ? { ...conflict, choice } : conflict;
      });
      const { merged, conflicts } = from(baseWith(choices), settling);
      return { merged: earlier.every(({ choice }) => choice) ? merged : null, conflicts: [...earlier, ...conflicts] };
    },
  };
}

/** The bases' conflict as one between the two lines. `kept` is the base whose edit our line has. */
function reopened({ id, kind, node, input, title, base, ...sides }: Conflict, kept: Side): Conflict {
  const [ours, theirs] = [sides[kept], sides[otherSide(kept)]];
  const message = `${title}: earlier merges settled this differently. Ours: ${ours.summary}. Theirs: ${theirs.summary}.`;
  return { id: `crossed:${id}`, kind, node, input, title, message, base, ours, theirs };
}

function settled({ merged }: TemplateMerge): TemplateState {
  if (merged) return merged;
  const message =
    "The two have been merged across each other, and their common ancestors cannot be reconciled. Restore one onto the other, or push the result that you want with --force.";
  throw new GessoError("conflict", message);
}
