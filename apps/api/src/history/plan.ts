import type { Catalog, Graph, Json } from "@gesso/graph-core";
import type { Conflict } from "@gesso/graph-core/compare";
import type { TemplateDiff, TemplateMerge, TemplateState } from "@gesso/templates";
import { diffTemplates } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { authoringCatalog, catalogOfGraph } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { changeRefs } from "../registry/refs.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import { moveBranch, writeRevision } from "../registry/write-revision.ts";
import { type Shown, show } from "./compare.ts";

/** One of the two lines of work. */
export const sideSchema = z.enum(["ours", "theirs"]);

/** How a request settles conflicts. Ours is the branch that is written to. */
export const settlingSchema = z.object({
  choices: z
    .record(z.string(), z.union([sideSchema, z.object({ value: z.custom<Json>((value) => value !== undefined) })]))
    .optional(),
  prefer: sideSchema.optional(),
});

/** What a request to write adds to its preview. */
export const writingSchema = z.object({
  /** Where the caller last saw the branch. If it is elsewhere now, nothing is written. */
  head: z.string().optional(),
  message: z.string().trim().max(10_000).optional(),
});

/** What a merge or a revert would do to a branch, whose head is `ours`. */
export interface Plan extends TemplateMerge, Record<"base" | "ours" | "theirs", StoredRevision> {
  status: "up-to-date" | "fast-forward" | "clean" | "conflicts";
  branch: string;
  parents: string[];
  message: string;
}

/** A plan as a page shows it. */
export interface Preview
  extends Pick<Plan, "status" | "conflicts" | "message">,
    Record<"base" | "ours" | "theirs", Shown> {
  head: string;
  /** From ours to the result. Null, like `graph`, while a conflict is open. */
  diff: TemplateDiff | null;
  graph: Graph | null;
  catalog: Catalog;
}

/** Shows a plan, and writes nothing. */
export async function previewPlan(deps: Deps, plan: Plan): Promise<Preview> {
  const { status, conflicts, message, base, ours, theirs, merged } = plan;
  const states: TemplateState[] = [base, ours, theirs, ...(merged ? [merged] : [])];
  return {
    status,
    conflicts,
    message,
    head: ours.id,
    base: show(base),
    ours: show(ours),
    theirs: show(theirs),
    diff: merged && diffTemplates(ours, merged, await authoringCatalog(deps), deps.settings.limits),
    graph: merged?.template.graph ?? null,
    catalog: await catalogOfGraph(deps, ...states.map(({ template }) => template.graph)),
  };
}

/** Carries a plan out, in one transaction or not at all. */
export async function applyPlan(deps: Deps, caller: Caller, plan: Plan, input: z.infer<typeof writingSchema>) {
  const { status, branch, base, ours, theirs, merged, parents, conflicts } = plan;
  const name = `${ours.template.id}@${branch}`;
  requireHead(name, ours.id, input.head);
  if (!merged) throw conflictError(conflicts, `${name} was left as it was, because of these conflicts:`);
  const revision = await changeRefs(deps, async (tx) => {
    if (status === "up-to-date") return ours.id;
    if (status === "fast-forward") {
      await moveBranch(tx, { branch, head: ours.id, to: theirs, actor: caller.name });
      return theirs.id;
    }
    const { template, prompt, variables, findings } = merged;
    const content = {
      parents,
      template,
      prompt,
      variables,
      author: caller.name,
      message: input.message || plan.message,
    };
    return writeRevision(tx, content, {
      branch,
      head: ours.id,
      authorId: caller.id,
      findings,
      sources: [base, ours, theirs],
    });
  });
  return { id: ours.template.id, branch, revision, status, conflicts };
}

/** Refuses to write to a branch that is not where the caller saw it. */
export function requireHead(name: string, head: string, seen: string | undefined): void {
  if (seen === undefined || seen === head) return;
  throw new GessoError("branch_moved", `${name} has moved since you looked. Look at its history and try again.`);
}

/** The refusal of a merge, with its open conflicts as the details. */
export function conflictError(conflicts: Conflict[], heading: string): GessoError {
  const open = conflicts.filter(({ choice }) => choice === undefined);
  return GessoError.listing("merge_conflict", open, heading);
}
