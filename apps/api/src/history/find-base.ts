import type { Finding } from "@gesso/graph-core";
import { sameJson } from "@gesso/graph-core";
import { type Change, diffWorkflows } from "@gesso/graph-core/compare";
import { z } from "zod";
import type { Caller } from "../access/credentials.ts";
import type { Deps } from "../deps.ts";
import type { Import } from "../registry/read-import.ts";
import { MAIN, readRef } from "../registry/refs.ts";
import { refSchema, resolve } from "../registry/resolve.ts";
import { isSameData } from "../storage/document.ts";
import { type Ancestry, readAncestry } from "./ancestry.ts";
import { placeSchema, type WorkingFile } from "./transfers.ts";

/** What a request can say of the revision that its file builds on. */
export const baseSchema = z.object({
  place: placeSchema.optional(),
  /** The revision that the file began from, whatever its stamp says. */
  base: refSchema.optional(),
  /** Puts the file on top of the branch as it is, undoing whatever the file lacks. */
  force: z.boolean().default(false),
});

/** Where a commit of a file starts. */
export interface Base {
  /** Null for a new branch. */
  head: string | null;
  /** The revision that the file builds on; null for a template's first. */
  revision: string | null;
  /** How that is known. With `head` it is not, and the file goes on top. */
  knownBy: "option" | "stamp" | "pull" | "push" | "head";
  /** The caller's last push from the same pull, if this file could not be shown to continue it. */
  sibling?: string;
  file: WorkingFile;
  ancestry: Ancestry;
  findings: Finding[];
}

type Request = z.infer<typeof baseSchema> & { id: string; branch: string; read: Import };

/** How many of the pushes that share a stamp are compared with a file. */
const LOOKED_AT = 5;

/** Finds what a file builds on: what the caller says, else its own last pull or push, else its stamp, else the head. */
export async function findBase(deps: Deps, caller: Caller, request: Request): Promise<Base> {
  const { db } = deps;
  const { id, branch, place, read } = request;
  const head = await readRef(db, id, branch);
  const tip = head ?? (await readRef(db, id, MAIN));
  const ancestry = await readAncestry(db, id);
  const user = { templateId: id, userId: caller.id };
  const stamp = read.stamp?.revision;
  const common = { head, ancestry, file: { ...user, place, stamp }, findings: [] };
  const onTop: Base = { ...common, revision: tip, knownBy: "head" };
  if (request.force) return onTop;
  if (request.base !== undefined)
    return { ...common, revision: (await resolve(deps, { id, ref: request.base })).revision.id, knownBy: "option" };

  // What the same file sent to another branch is not its base: one scratch file often serves several.
  const onBranch = ancestry.reach(tip ? [tip] : []);
  const atPlace = place ? await db.transfer.findMany({ where: { ...user, place }, orderBy: { id: "desc" } }) : [];
  const last = atPlace.find(({ kind, revisionId }) => kind === "pull" || onBranch.has(revisionId));
  if (last?.kind === "push" && (!stamp || last.stamp === stamp))
    return { ...common, revision: last.revisionId, knownBy: "push" };
  // A source file has the stamp that it was pushed with, and not that of the revision which it became.
  if (last?.kind === "pull" && (!stamp || (await wasPushedAs(deps, last.revisionId, stamp))))
    return { ...common, revision: last.revisionId, knownBy: "pull" };
  if (!read.stamp) return onTop;
  if (!ancestry.has(read.stamp.revision)) return tip ? { ...onTop, findings: [ignored(request, read.stamp)] } : onTop;

  const pushes = await db.transfer.findMany({
    where: { ...user, stamp, kind: "push" },
    orderBy: { id: "desc" },
    take: LOOKED_AT,
  });
  const earlier = [...new Set(pushes.map((push) => push.revisionId))].filter((revision) => revision !== stamp);
  const continued = await findContinued(deps, read, { pulled: read.stamp.revision, earlier });
  if (continued) return { ...common, revision: continued, knownBy: "push" };
  return { ...common, revision: read.stamp.revision, knownBy: "stamp", sibling: earlier[0] };
}

async function wasPushedAs({ db }: Deps, revisionId: string, stamp: string): Promise<boolean> {
  return revisionId === stamp || (await db.transfer.count({ where: { kind: "push", revisionId, stamp } })) > 0;
}

/**
 * A file under a new name may continue an earlier push, or be a second copy of the same pull. It is taken to continue
 * one only if it shares a change with it and undoes none, so that a wrong guess cannot bring an old value back.
 */
async function findContinued(deps: Deps, read: Import, { pulled, earlier }: { pulled: string; earlier: string[] }) {
  if (earlier.length === 0) return undefined;
  const { graph, compiled } = read.source;
  const start = await deps.revisions.get(pulled);
  const changesTo = (after: Parameters<typeof diffWorkflows>[1]) =>
    diffWorkflows({ graph: start.template.graph, prompt: start.prompt }, after, read.catalog, deps.settings.limits)
      .changes;
  const keyOf = ({ node, input }: Change) => JSON.stringify([node, input]);
  const own = new Map(changesTo({ graph, prompt: compiled.prompt }).map((change) => [keyOf(change), change.to]));
  for (const id of earlier) {
    const { template, prompt } = await deps.revisions.get(id);
    if (isSameData(read.source.template ?? graph, read.source.template ? template : template.graph)) return id;
    // A template file can undo more than its graph shows.
    if (read.source.template && !keepsEdits(start.template, template, read.source.template)) continue;
    const theirs = changesTo({ graph: template.graph, prompt });
    const isShared = (change: Change) => change.from !== null && sameJson(own.get(keyOf(change)), change.to);
    const isAdded = (change: Change) => change.type === "added" && sameJson(own.get(keyOf(change)), change.to);
    const keepsAdded = theirs.every((change) => change.type !== "added" || isAdded(change));
    if (keepsAdded && theirs.every((change) => own.has(keyOf(change))) && theirs.some(isShared)) return id;
  }
  return undefined;
}

function keepsEdits<T extends object>(start: T, pushed: T, file: T): boolean {
  const parts = Object.keys({ ...start, ...pushed }).filter((part) => part !== "graph") as (keyof T)[];
  return parts.every((part) => isSameData([start[part]], [pushed[part]]) || isSameData([pushed[part]], [file[part]]));
}

function ignored({ id, branch }: Request, { template, revision }: NonNullable<Import["stamp"]>): Finding {
  const why = template === id ? "which this server does not have" : `not from ${id}`;
  const message = `This file was pulled from ${template}@${revision.slice(0, 7)}, ${why}. Nothing is merged: it replaces what is on ${branch}.`;
  return { severity: "warning", code: "stamp_ignored", node: null, input: null, message };
}
