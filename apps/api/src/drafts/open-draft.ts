import type { Catalog } from "@gesso/graph-core";
import { type Template, templateIdSchema } from "@gesso/templates";
import type { z } from "zod";
import type { Caller } from "../access/caller.ts";
import { catalogOfGraph } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { MAIN, refNameSchema } from "../registry/refs.ts";
import { type Address, defaultBranch, resolve } from "../registry/resolve.ts";
import type { Db, Tx } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import { baseSchema, blankTemplate, type DraftKey, draftKeySchema, rowKey, stampSchema } from "./draft.ts";

/** Where a draft stands on the server. */
export interface Standing {
  /** Null while nothing differs from the base. */
  stamp: string | null;
  /** The revision that it builds on; null for a new template. */
  base: string | null;
  /** Null for a branch that its commit will start. */
  head: string | null;
}

/** A draft, with the part of the catalog that it takes to draw it. */
export interface OpenDraft extends Standing {
  branch: string;
  template: Template;
  catalog: Catalog;
}

/** The caller's draft at an address, or else what a draft there would begin as. It writes nothing. */
export async function openDraft(deps: Deps, caller: Caller, address: Address): Promise<OpenDraft> {
  const { id } = address;
  if (!templateIdSchema.safeParse(id).success)
    throw new GessoError("not_found", `"${id}" cannot be a template's id. Use lowercase letters, digits, - and _.`);
  const { branch, start } = await chooseBranch(deps, caller, address);
  return readDraft(deps, caller, { id, branch, start });
}

/** A draft as an open editor last saw it. */
export const checkSchema = draftKeySchema.extend({ stamp: stampSchema, base: baseSchema });

/** Where the branch is, and the draft too if it is no longer what the editor saw. */
export async function checkDraft(deps: Deps, caller: Caller, seen: z.infer<typeof checkSchema>) {
  const { stamp, base, head } = await readStanding(deps.db, caller, { ...seen, start: seen.base });
  const isSame = stamp === seen.stamp && base === seen.base;
  return { head, newer: isSame ? null : await readDraft(deps, caller, { ...seen, start: seen.base }) };
}

/** `start` is what it builds on if there is neither a draft nor a branch. */
type Place = DraftKey & { start: string | null };

/** The caller's draft of a branch, or else the branch's head. */
export async function readDraft(deps: Deps, caller: Caller, place: Place): Promise<OpenDraft> {
  const { id, branch } = place;
  const row = await deps.db.draft.findFirst({ where: rowKey(caller, place) });
  const head = await readHead(deps.db, place);
  const base = row ? row.baseId : (head ?? place.start);
  const template = row ? fromDocument<Template>(row.document) : await baseTemplate(deps, id, base);
  return {
    branch,
    stamp: row?.stamp ?? null,
    base,
    head,
    template,
    catalog: await catalogOfGraph(deps, template.graph),
  };
}

/** What a draft began as. The revision must be one of this template's. */
export async function baseTemplate(deps: Deps, id: string, base: string | null): Promise<Template> {
  return base ? (await resolve(deps, { id, ref: base })).revision.template : blankTemplate(id);
}

/** The head of a branch, or null if there is no such branch. */
export async function readHead(db: Tx, { id, branch }: DraftKey): Promise<string | null> {
  return (await db.ref.findFirst({ where: { templateId: id, name: branch, kind: "branch" } }))?.revisionId ?? null;
}

async function readStanding(db: Db, caller: Caller, place: Place): Promise<Standing> {
  const row = await db.draft.findFirst({ where: rowKey(caller, place), select: { stamp: true, baseId: true } });
  const head = await readHead(db, place);
  return { stamp: row?.stamp ?? null, base: row ? row.baseId : (head ?? place.start), head };
}

/** A version, label or hash goes on along a branch whose head it is, or else on a branch of its own. */
async function chooseBranch(deps: Deps, caller: Caller, { id, ref }: Address) {
  const { db } = deps;
  const branches = await db.ref.findMany({ where: { templateId: id, kind: "branch" }, orderBy: { name: "asc" } });
  const asked = ref ?? (await defaultBranch(db, id));
  const isBranch =
    (branches.length === 0 && refNameSchema.safeParse(asked).success) ||
    branches.some(({ name }) => name === asked) ||
    (await db.draft.count({ where: rowKey(caller, { id, branch: asked }) })) > 0;
  if (isBranch) return { branch: asked, start: null };

  const taken = new Set((await db.ref.findMany({ where: { templateId: id } })).map(({ name }) => name));
  // The name that was made up below opens again, though neither its branch nor its draft need be on the server yet.
  const from = taken.has(asked) ? undefined : /^from-(v\d+|[0-9a-f]{7})(-\d{1,4})?$/.exec(asked)?.[1];
  const { revision, version } = await resolve(deps, { id, ref: from ?? asked });
  if (from) return { branch: asked, start: revision.id };
  const here = branches.filter(({ revisionId }) => revisionId === revision.id).map(({ name }) => name);
  if (here[0]) return { branch: here.includes(MAIN) ? MAIN : here[0], start: null };
  const stem = `from-${version ? `v${version}` : revision.id.slice(0, 7)}`;
  let branch = stem;
  for (let count = 2; taken.has(branch); count++) branch = `${stem}-${count}`;
  return { branch, start: revision.id };
}
