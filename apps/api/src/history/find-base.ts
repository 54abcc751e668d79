import type { Finding } from "@gesso/graph-core";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import type { Import } from "../registry/read-import.ts";
import { MAIN, readRef } from "../registry/refs.ts";
import { refSchema, resolve } from "../registry/resolve.ts";
import { type Ancestry, readAncestry } from "./ancestry.ts";
import { findContinued } from "./find-continued.ts";
import { machineOf, placeSchema, type WorkingFile } from "./transfers.ts";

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
  /** How that is known. All but `option` and `stamp` are guesses, and with `head` the file goes on top. */
  knownBy: "option" | "stamp" | "pull" | "push" | "likeness" | "head";
  /** The caller's last push from the same pull, if this file could not be shown to continue it. */
  sibling?: string;
  file: WorkingFile;
  ancestry: Ancestry;
  findings: Finding[];
}

type Request = z.infer<typeof baseSchema> & { id: string; branch: string; read: Import };

/** How many of the pushes that share a stamp are compared with a file. */
const LOOKED_AT = 5;

/** Finds what a file builds on: what the caller says, else its own last push, else its stamp, else its last pull, else the head. */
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
  if (request.force) return { ...onTop, knownBy: "option" };
  if (request.base !== undefined)
    return { ...common, revision: (await resolve(deps, { id, ref: request.base })).revision.id, knownBy: "option" };

  // What the same file sent to another branch is not its base: one scratch file often serves several.
  const onBranch = ancestry.reach(tip ? [tip] : []);
  const atPlace = place ? await db.transfer.findMany({ where: { ...user, place }, orderBy: { id: "desc" } }) : [];
  const last = atPlace.find(({ kind, revisionId }) => kind === "pull" || onBranch.has(revisionId));
  if (last?.kind === "push" && (!stamp || last.stamp === stamp)) {
    const had = ancestry.reach([last.revisionId]);
    const since = [...onBranch].filter((revision) => !had.has(revision));
    const wasPulled = last.stamp !== null || atPlace.some(({ kind }) => kind === "pull");
    if (!wasPulled && (await areOwnReplacements(deps, common.file, since))) return onTop;
    return { ...common, revision: last.revisionId, knownBy: "push" };
  }
  if (!read.stamp) return last?.kind === "pull" ? { ...common, revision: last.revisionId, knownBy: "pull" } : onTop;
  if (!ancestry.has(read.stamp.revision)) return tip ? { ...onTop, findings: [ignored(request, read.stamp)] } : onTop;

  const pushes = await db.transfer.findMany({
    where: { ...user, stamp, kind: "push" },
    orderBy: { id: "desc" },
    take: LOOKED_AT,
  });
  const earlier = [...new Set(pushes.map((push) => push.revisionId))].filter((revision) => revision !== stamp);
  // A pulled source file has the stamp that it was pushed with, but so has an older copy that was saved over a pull.
  const asSource = last?.kind === "pull" && (await wasPushedAs(deps, last.revisionId, read.stamp.revision));
  const candidates = asSource ? [last.revisionId, ...earlier] : earlier;
  const continued = await findContinued(deps, read, { pulled: read.stamp.revision, earlier: candidates });
  if (continued) return { ...common, revision: continued, knownBy: "likeness" };
  return { ...common, revision: read.stamp.revision, knownBy: "stamp", sibling: earlier[0] };
}

/**
 * Whether the user made all these revisions on this machine, by pushing files that were never pulled. One who takes turns
 * with two files wants no blend of them, but another machine may be another person on the same account.
 */
async function areOwnReplacements({ db }: Deps, { templateId, userId, place: here }: WorkingFile, revisions: string[]) {
  if (revisions.length === 0) return false;
  const transfers = await db.transfer.findMany({
    where: { templateId, userId },
    select: { kind: true, place: true, stamp: true, revisionId: true },
  });
  const pulledInto = new Set(transfers.filter(({ kind }) => kind === "pull").map(({ place }) => place));
  const own = new Set(
    transfers
      .filter(({ place, stamp }) => stamp === null && !pulledInto.has(place) && machineOf(place) === machineOf(here))
      .map(({ revisionId }) => revisionId),
  );
  return revisions.every((revision) => own.has(revision));
}

async function wasPushedAs({ db }: Deps, revisionId: string, stamp: string): Promise<boolean> {
  return revisionId !== stamp && (await db.transfer.count({ where: { kind: "push", revisionId, stamp } })) > 0;
}

function ignored({ id, branch }: Request, { template, revision }: NonNullable<Import["stamp"]>): Finding {
  const why = template === id ? "which this server does not have" : `not from ${id}`;
  const message = `This file was pulled from ${template}@${revision.slice(0, 7)}, ${why}. Nothing is merged: it replaces what is on ${branch}.`;
  return { severity: "warning", code: "stamp_ignored", node: null, input: null, message };
}
