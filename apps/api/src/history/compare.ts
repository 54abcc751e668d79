import type { Catalog, Graph } from "@gesso/graph-core";
import type { TemplateDiff, TemplateState } from "@gesso/templates";
import { diffTemplates } from "@gesso/templates";
import { z } from "zod";
import { authoringCatalog, catalogOfGraph } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { addressSchema, refSchema, resolve } from "../registry/resolve.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import { isSameData } from "../storage/document.ts";
import { readAncestry } from "./ancestry.ts";

/** Two refs of a template. */
export const compareSchema = z.object({ id: addressSchema.shape.id, before: refSchema, after: refSchema });

/** The later ref may be of another template. */
export const compareAcrossSchema = compareSchema.extend({ afterId: addressSchema.shape.id.optional() });

/** A revision as one side of a comparison or a merge. */
export interface Shown extends Pick<StoredRevision, "author" | "time" | "message" | "parents"> {
  revision: string;
  graph: Graph;
}

/** How two revisions differ, with all that it takes to draw them. */
export async function compare(
  deps: Deps,
  { id, afterId = id, ...refs }: z.infer<typeof compareAcrossSchema>,
): Promise<{ diff: TemplateDiff; before: Shown; after: Shown; catalog: Catalog }> {
  const before = (await resolve(deps, { id, ref: refs.before })).revision;
  const after = (await resolve(deps, { id: afterId, ref: refs.after })).revision;
  return {
    diff: diffTemplates(before, after, await authoringCatalog(deps), deps.settings.limits),
    before: show(before),
    after: show(after),
    catalog: await catalogOfGraph(deps, before.template.graph, after.template.graph),
  };
}

/** The newest revisions that two refs both descend from: one as a rule, several after crossed merges, or none. */
export async function findMergeBases(deps: Deps, { id, before, after }: z.infer<typeof compareSchema>) {
  const head = async (ref: string) => [(await resolve(deps, { id, ref })).revision.id];
  const [ours, theirs] = [await head(before), await head(after)];
  return { bases: (await readAncestry(deps.db, id)).mergeBases(ours, theirs) };
}

/** A revision as a comparison shows it. */
export function show({ id, author, time, message, parents, template }: StoredRevision): Shown {
  return { revision: id, author, time, message, parents, graph: template.graph };
}

/** Whether two revisions hold the same, whoever made them and when. */
export function isSameState(a: TemplateState, b: TemplateState): boolean {
  return isSameData([a.template, a.prompt, a.variables], [b.template, b.prompt, b.variables]);
}
